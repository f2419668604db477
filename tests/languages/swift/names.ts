import { keywords, symbols } from "../../support/names.ts";

symbols(
  "swift",
  `import Foundation
struct Cart<T> {
  func sum(with tax: Int) -> Int {
    let (a, b) = pair()
    guard let sure = a else { return 0 }
    for row in rows {
      use { x in ① }
    }
    if let some = b { use(②) } else { use(③) }
    self.④
    let later = 1
  }
  var count = 0
}
enum Side { case left }`,
  "x row sure a b tax sum:Method count:Field T Cart:Struct Side:Enum Foundation",
  "some sure a b tax sum count T Cart Side Foundation",
  "sure a b tax sum count T Cart Side Foundation",
  "sum count left",
);

keywords("swift", "func f() {\n  for a in b {\n    co‸\n  }\n}", "continue");
keywords("swift", "func f() {\n  let a = n‸\n}", "nil");
keywords("swift", "func f() {\n  gu‸\n}", "guard");
keywords("swift", "class A {\n  ov‸\n}", "override");
