import { everyTemplateParses, templateCases } from "../../support/templates.ts";

const { gives, none } = templateCases("swift", "func f() {\n§\n}");

gives("a > b.c().if‸", "if a > b.c() {\n  ‸\n}");
gives("!a.b().else‸", "if a.b() {\n  ‸\n}");
gives("a == b || c.else‸", "if !(a == b || c) {\n  ‸\n}");
gives("f(a + b.c(d).par‸)", "f(a + (b.c(d))‸)");
gives("f(a != b.not‸)", "f(a == b‸)");
gives("a + b.forr‸", "for i‸ in (0..<a + b).reversed() {\n  \n}");
gives("f(a && b().try‸)", "f(a && (try b())‸)");
gives("a.contains { $0 }.if‸", "if (a.contains { $0 }) {\n  ‸\n}");
gives("findUser().guardlet‸", "guard let user‸ = findUser() else {\n  return\n}");
none("f(a.if‸)");
none("a = b.if‸");
none("let a = b.if‸");
gives('g("\\(a.b.par‸)")', 'g("\\((a.b)‸)")');
gives("g(!(a && b).not‸)", "g(a && b‸)");

none("let count: Int? = g()\ncount.fori‸");
none("let rows: [Int]? = g()\nrows.len‸");

everyTemplateParses("swift", "func f(rows: §) {\n  rows.‸\n}", ["T", "[T]", "[K: V]", "Int?"]);
