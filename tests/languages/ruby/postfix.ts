import { absent, body, gives, none, postfix } from "../../postfix/support.ts";

Deno.test("postfix, ruby: a statement template takes the whole expression", async () => {
  await body("ruby", "a > b.if‸", "if a > b\n  ‸\nend");
});

Deno.test("postfix, ruby: a statement template is offered only where a statement can stand", async () => {
  await none("ruby", "puts a.if‸");
});

Deno.test("postfix, ruby: the line may be unfinished", async () => {
  await body(
    "ruby",
    "a = B.new(c.par‸\n\nd = e(%w(f g),\n  h)",
    "a = B.new((c)‸\n\nd = e(%w(f g),\n  h)",
  );
});

Deno.test("postfix, ruby: parentheses are added only where precedence needs them", async () => {
  await postfix("ruby", "a + 1.fori‸", "(a + 1).times do |i‸|\n  \nend");
});

Deno.test("postfix, ruby: the receiver's text survives", async () => {
  await postfix("ruby", "f(<<~X).return‸\n  a\nX", "return f(<<~X)‸\n  a\nX");
  await absent("ruby", "f(<<~X).if‸\n  a\nX");
});

Deno.test("postfix, ruby: the compiler accepts the result", async () => {
  await gives("ruby", "{ a: 1 }.pp‸", "pp({ a: 1 })");
  await gives("ruby", "a = 1\nnot a.var‸", "value = (not a)");
  await gives("ruby", "rows.map do |a| a end.puts‸", "puts(rows.map do |a| a end)");
  await absent("ruby", "a, b.if‸");
  await absent("ruby", "a, b.each‸");
});

Deno.test("postfix, ruby: return does not take half of an or", async () => {
  await none("ruby", "a or b.return‸");
});
