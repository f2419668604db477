import { keywords, symbols } from "../../support/names.ts";

symbols(
  "dart",
  `import 'a.dart' as io;
const limit = 1;
class Cart<T> {
  int sum(int tax, {int? more}) {
    final (a, b) = pair();
    for (final row in rows) {
      use((x) => ①);
    }
    try { } catch (e) { use(②); }
    this.③;
    var later = 1;
  }
  int count = 0;
  void other(int hidden) {}
}
void run(int argc) {
  var n = 1;
  use(④);
}
enum Side { left }`,
  "x row a b tax more sum:Method other count:Field T Cart:Class Side:Enum run:Function limit io",
  "e a b tax more sum other count T Cart Side run limit io",
  "sum other count left",
  "n argc Cart Side run limit io",
);

keywords("dart", "void f() {\n  for (a in b) {\n    con‸\n  }\n}", "const continue");
keywords("dart", "void f() {\n  var a = n‸;\n}", "new null");
keywords("dart", "void f() {\n  if (a) {} el‸\n}", "else");
keywords("dart", "void f() {\n  re‸\n}", "return");
