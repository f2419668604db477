import { everyTemplateParses, templateCases } from "../../support/templates.ts";

const { gives, none } = templateCases("kotlin", "fun f() {\n§\n}");

gives("a > b.if‸", "if (a > b) {\n  ‸\n}");
gives("!a.b().if‸", "if (!a.b()) {\n  ‸\n}");
gives("!a.b().else‸", "if (a.b()) {\n  ‸\n}");
gives("f(!a.b.par‸)", "f(!(a.b)‸)");
gives("f(a in b.not‸)", "f(a !in b‸)");
gives("f(a.b(c) { d }.not‸)", "f(!a.b(c) { d }‸)");
gives("users.for‸", "for (user‸ in users) {\n  \n}");
gives("getUsers().val‸", "val users‸ = getUsers()");
gives("f(a.cast‸.b)", "f((a as Any‸).b)");
gives("a ?: b.null‸", "if (a ?: b == null) {\n  ‸\n}");
gives("a + b.len‸", "a + b.size‸");
gives("if (a) b.return‸", "if (a) return b‸");
none("a && b.null‸");
gives("val x = a.when‸", "val x = when (a) {\n  value‸ -> TODO()\n}");
gives("g {\n  it.sout‸\n}", "g {\n  println(it)‸\n}");
none("f(a.if‸)");
none("a = b.if‸");
none("val a = b.if‸");
none("val a: Map.par‸");
gives("val x = Ref<A>(null).par‸", "val x = (Ref<A>(null))‸");

everyTemplateParses("kotlin", "fun f(rows: §) {\n  rows.‸\n}", [
  "T",
  "List<T>",
  "Map<K, V>",
  "String",
]);

none("if (a) b.if‸ else c");
none("if (a) b.val‸");
gives("if (a) { b } else { c }.return‸", "return if (a) { b } else { c }‸");
