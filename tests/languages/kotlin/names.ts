import { keywords, symbols } from "../../support/names.ts";

symbols(
  "kotlin",
  `import a.b.Json
import a.c.*
class Cart<T>(val owner: String) {
  fun sum(tax: Int): Int {
    val (a, b) = pair()
    for (row in rows) {
      use { x -> ① }
    }
    try { } catch (e: E) { rows.map { ② } }
    this.③
    val later = 1
  }
  var count = 0
}
enum class Side { Left }`,
  "x row a b tax sum:Method count:Field owner T Cart:Class Side:Enum Json",
  "it e a b tax sum count owner T Cart Side Json",
  "sum count owner Left",
);

keywords("kotlin", "fun f() {\n  for (a in b) {\n    c‸\n  }\n}", "class continue");
keywords("kotlin", "fun f() {\n  val a = n‸\n}", "null");
keywords("kotlin", "fun f() {\n  if (a) {} e‸\n}", "else");
keywords("kotlin", "class A {\n  ov‸\n}", "override");
