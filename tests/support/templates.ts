/** One-line tests of a language's postfix templates. */

import { absent, postfix } from "../postfix/support.ts";

/** Each text takes the place of the `§` in `around`. */
export function templateCases(filetype: string, around = "§") {
  const whole = (code: string) => around.replace("§", () => code);
  const test = (text: string, body: () => Promise<void>) =>
    Deno.test(`postfix, ${filetype}: ${JSON.stringify(text)}`, body);
  return {
    gives: (text: string, expected: string) =>
      test(text, () => postfix(filetype, whole(text), whole(expected))),
    none: (text: string) => test(text, () => absent(filetype, whole(text))),
  };
}
