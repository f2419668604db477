import { everyTemplateParses, templateCases } from "../../support/templates.ts";

const { gives, none } = templateCases("scala", "def f = {\n§\n}");

gives("a > b.if‸", "if (a > b) {\n  ‸\n}");
gives("a == b && c == d.else‸", "if (!(a == b && c == d)) {\n  ‸\n}");
gives("f(a && c == d.not‸)", "f(a && c != d‸)");
gives("a || b.null‸", "if ((a || b) == null) {\n  ‸\n}");
gives("users.for‸", "for (user‸ <- users) {\n  \n}");
gives("val x = a.match‸", "val x = a match {\n  case _‸ => \n}");
gives("f(a + b.c(d).some‸)", "f(a + Some(b.c(d))‸)");
none("f(a.if‸)");
none("a = b.if‸");
none("a += b.if‸");
none("val a = b.if‸");

everyTemplateParses("scala", "def f(rows: §) = {\n  rows.‸\n}", [
  "T",
  "List[T]",
  "Map[K, V]",
  "Option[T]",
  "String",
]);
