import { references } from "../../support/analysis.ts";

references(
  "python",
  'def f(«=a|keyword»):\n    def g(a=«a»): return a\n    def h():\n        nonlocal «^a|link»\n        «^+a» += 1\n    return [a for a in «a»], g(a=o.a), f"{«a»}"',
);
references(
  "python",
  "«=a» = 1\ndef f():\n    global «^a|link»\n    «^=a» = 2\ndef g():\n    print(a)\n    a = 3",
);
references(
  "python",
  "def f():\n    «=a» = 1\n    class C:\n        a = 2\n        def m(self): return «^a»\n    [(«=a» := x) for x in y]",
);
references("python", "def f():\n    «a» = 1\n    return locals()", "locals");
references("python", 'def f():\n    «a» = 1\n    return f"{a=}"', "f-string");
references(
  "python",
  "def f():\n    def g():\n        nonlocal «^a|link»\n        «^=a» = 2\n    «=a» = 1",
);
