import { keywords, symbols } from "../../support/names.ts";

symbols(
  "scala",
  `import a.{Json, Row => R}
class Cart[T](owner: String) {
  def sum(tax: Int): Int = {
    val (a, b) = pair()
    for (row <- rows) {
      use(x => ①)
    }
    a match {
      case Some(v) => ②
      case None => 0
    }
    this.③
    val later = 1
  }
  var count = 0
}
def run(n: Int) =
  val m = n
  use(④)`,
  "x row a b tax sum:Method count:Field owner T Cart:Class run Json R",
  "v a b tax sum count owner T Cart run Json R",
  "sum count owner",
  "m n Cart run Json R",
);

keywords("scala", "def f = {\n  wh‸\n}", "while");
keywords("scala", "def f = {\n  val a = nu‸\n}", "null");
keywords("scala", "class A {\n  ov‸\n}", "override");
