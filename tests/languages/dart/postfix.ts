import { everyTemplateParses, templateCases } from "../../support/templates.ts";

const { gives, none } = templateCases("dart", "void f() {\n§\n}");

gives("a.b > c.d().if‸", "if (a.b > c.d()) {\n  ‸\n}");
gives("!a.b().else‸", "if (a.b()) {\n  ‸\n}");
gives("f(a + b.c(d).par‸);", "f(a + (b.c(d))‸);");
gives("f(a.b.par‸.c());", "f((a.b)‸.c());");
gives("f(a.b == c.d.not‸);", "f(a.b != c.d‸);");
gives("fetch(url).await‸.json();", "(await fetch(url))‸.json();");
gives("a.users.for‸", "for (final user‸ in a.users) {\n  \n}");
gives("getUsers().final‸", "final users‸ = getUsers();");
gives("a..b().return‸", "return a..b();‸");
none("f(a.if‸);");
none("a = b.if‸");
none("a.if‸.b();");
gives("a as List<B>.return‸", "return a as List<B>;‸");

everyTemplateParses("dart", "void f(§ rows) async* {\n  rows.‸;\n}", [
  "T",
  "Map<K, V>",
  "Stream<T>",
]);

none("if (a) b.if‸; else c();");
