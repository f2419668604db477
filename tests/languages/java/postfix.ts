import { absent, body, gives, none, postfix } from "../../postfix/support.ts";

Deno.test("postfix, java: a statement template takes the whole expression", async () => {
  await body("java", "a instanceof B.return‸", "return a instanceof B;‸");
});

Deno.test("postfix, java: a suggested name is free", async () => {
  await body("java", "getTransient().var‸", "var value‸ = getTransient();");
  await gives(
    "java",
    "class A { void f(int e) {\ng().try‸\n} }",
    "try {\n  g();\n} catch (Exception e2) {\n  \n}",
  );
});

Deno.test("postfix, java: a template follows the receiver's type", async () => {
  await gives(
    "java",
    "class A { void f(String[] args) {\nargs.fori‸\n} }",
    "for (int i = 0; i < args.length; i++) {\n  \n}",
  );
  await gives(
    "java",
    "class A { void f(List<String> rows) {\ng(rows.stream‸);\n} }",
    "rows.stream()",
  );
  await absent("java", "class A { void f(List<String> rows) {\nrows.if‸\n} }");
});

Deno.test("postfix, java: the compiler accepts the result", async () => {
  await none("java", "a ? b : c().try‸");
  await none("java", "if (a) b().var‸");
});

Deno.test("postfix, java: an import is added once, in order", async () => {
  await postfix(
    "java",
    "package a;\nimport java.util.*;\nclass A { void f() {\ng(a.opt‸);\n} }",
    "package a;\nimport java.util.*;\nclass A { void f() {\ng(Optional.ofNullable(a)‸);\n} }",
  );
  await postfix(
    "java",
    "import java.io.File;\nimport java.util.Set;\nclass A { void f() {\ng(a.opt‸);\n} }",
    "import java.io.File;\nimport java.util.Optional;\nimport java.util.Set;\nclass A { void f() {\ng(Optional.ofNullable(a)‸);\n} }",
  );
});

Deno.test("postfix, java: only a type follows new", async () => {
  await none("java", "return ((B) a).c().new‸;");
});
