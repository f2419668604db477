import { types } from "../../support/analysis.ts";

types(
  "python",
  "def f(d: dict[str, list[int]]):\n    for k, v in d.items():\n        «v»",
  "array list[int]",
);
types("python", "def f(a: str):\n    a = a.split()\n    «a»", "- -");
types(
  "python",
  "class A:\n    def __init__(self, rows: Optional[List[str]]):\n        self.rows = rows\n    def f(self):\n        «self.rows»",
  "array Optional[List[str]]",
);
types("python", "async def g() -> int: ...\nasync def f():\n    «await g()»", "integer int");
types("python", "@cache_it\ndef g() -> int: ...\n«g()»", "- -");
types("python", "def len(a): ...\n«len(a)»", "- -");
types("python", 'a = b"x"\n«a»', "- -");
types("python", "class A:\n    @property\n    def n(self) -> int: ...\n«A().n»", "integer int");
