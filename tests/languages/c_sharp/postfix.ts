import { absent, body, gives, none } from "../../postfix/support.ts";

Deno.test("postfix, c_sharp: also one that is no statement by itself, or reads as another kind", async () => {
  await body("c_sharp", "a is B b && c.return‸", "return a is B b && c;‸");
  await body("c_sharp", "if (a)\n{\n  false.return‸\n}", "if (a)\n{\n  return false;‸\n}");
  await body("c_sharp", "if (a.b)\n{\n  c.return‸\n}\nF();", "if (a.b)\n{\n  return c;‸\n}\nF();");
  await body("c_sharp", "if (a) b.return‸", "if (a) return b;‸");
});

Deno.test("postfix, c_sharp: a statement template is offered only where a statement can stand", async () => {
  await none("c_sharp", "var x = a.if‸");
});

Deno.test("postfix, c_sharp: an expression template takes the nearest operand", async () => {
  await body("c_sharp", "x = (a.b.par‸);", "x = ((a.b)‸);");
});

Deno.test("postfix, c_sharp: the line may be unfinished", async () => {
  await body("c_sharp", "  ReadProbe().va‸", "  var probe‸ = ReadProbe();");
  await body("c_sharp", "a.return‸\nvar x = 1;", "return a;‸\nvar x = 1;");
});

Deno.test("postfix, c_sharp: a template follows the receiver's type", async () => {
  await gives(
    "c_sharp",
    "class A { void f(int[] rows) {\nrows.fori‸\nreturn rows;\n} }",
    "for (var i = 0; i < rows.Length; i++) {\n  \n}",
  );
  await absent("c_sharp", "class A { void f(int[] rows) {\nrows.if‸\nreturn rows;\n} }");
});

Deno.test("postfix, c_sharp: the compiler accepts the result", async () => {
  await none("c_sharp", "g(a.await‸);");
});

Deno.test("postfix, c_sharp: a callee gets no parentheses, which would make it a cast", async () => {
  await none("c_sharp", "a.B.par‸(c);");
});
