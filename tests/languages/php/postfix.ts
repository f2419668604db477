import { absent, body, gives, none } from "../../postfix/support.ts";

Deno.test("postfix, php: an expression template takes the nearest operand", async () => {
  await body("php", "$a . $b->c().len‸;", "$a . count($b->c())‸;");
});

Deno.test("postfix, php: a suggested name is free", async () => {
  await gives("php", '<?php\n$name = "kept";\ngetName().var‸\necho $name;', "$value = getName();");
});

Deno.test("postfix, php: a declaration goes above its statement", async () => {
  await body("php", "g($a + $b.var‸);", "$value‸ = $a + $b;\ng($value);");
});

Deno.test("postfix, php: the compiler accepts the result", async () => {
  await body("php", "echo $a.cast‸ ** 2;", "echo ((int‸) $a) ** 2;");
  await gives("php", "<?php\n$a == $b.null‸", "if (($a == $b) === null) {\n  \n}");
  await none("php", "f().isset‸");
  await gives("php", '<?php\n$a->b["c d"].isset‸', 'if (isset($a->b["c d"])) {\n  \n}');
  await none("php", "$a->b()\n  ->c().if‸\n  ->d();");
  await absent("php", "<?php\nfunction f(): int {\n  $a.yield‸\n}");
  await body("php", "Row.new‸->go();", "(new Row(‸))->go();");
  await none("php", "if ($a) $b.if‸\nelse c();");
});

Deno.test("postfix, php: only a class follows new", async () => {
  await none("php", "if (empty($a).new‸) {}");
});
