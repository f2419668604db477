import { body } from "../../postfix/support.ts";

Deno.test("postfix, java: a statement template takes the whole expression", async () => {
  await body("java", "a instanceof B.return‸", "return a instanceof B;‸");
});
