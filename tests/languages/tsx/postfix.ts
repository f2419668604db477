import { body } from "../../postfix/support.ts";

Deno.test("postfix, tsx: an expression template takes the nearest operand", async () => {
  await body("tsx", "<a b={c.not‸} />", "<a b={!c‸} />");
});
