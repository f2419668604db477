import { body } from "../../postfix/support.ts";

Deno.test("postfix, php: an expression template takes the nearest operand", async () => {
  await body("php", "$a . $b->c().len‸;", "$a . count($b->c())‸;");
});
