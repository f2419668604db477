import assert from "node:assert/strict";
import { runAction } from "../../denops/sprig/actions/run.ts";
import { at } from "../support/engine.ts";
import { casesOf } from "./support.ts";

{
  const { toggles, absent } = casesOf("toggle_boolean");
  for (const language of ["javascript", "typescript", "tsx", "lua", "ruby", "toml"]) {
    toggles(language, "a = tr‸ue", "a = fa‸lse");
  }
  toggles("c", "int a = ‸TRUE;", "int a = FALSE;");
  toggles("cpp", "bool a = fals‸e;", "bool a = tru‸e;");
  toggles("c_sharp", "var a = ‸true;", "var a = false;");
  toggles("go", "var a = ‸true", "var a = false");
  toggles("java", "class A { boolean a = ‸true; }", "class A { boolean a = false; }");
  toggles("php", "<?php $a = ‸TRUE;", "<?php $a = FALSE;");
  toggles("python", "a = ‸True", "a = False");
  toggles("r", "f(‸T, TRUE)", "f(F, TRUE)");
  toggles("r", "f(T, ‸TRUE)", "f(T, FALSE)");
  toggles("rust", "fn f() { m!(‸true); }", "fn f() { m!(false); }");
  toggles("sql", "select ‸True;", "select False;");
  toggles("json", '{"a": ‸true}', '{"a": false}');
  toggles("yaml", "on: ‸yes", "on: no");
  toggles("yaml", "a: [‸True]", "a: [False]");
  toggles("html", '<a b="‸true"></a>', '<a b="false"></a>');
  toggles(
    "markdown",
    "- a\n  ```python\n  a = ‸True\n  ```",
    "- a\n  ```python\n  a = False\n  ```",
  );
  toggles("html", "<script>a = ‸true</script>", "<script>a = false</script>");
  toggles("vue", '<template><a :b="‸true"/></template>', '<template><a :b="false"/></template>');
  absent("yaml", "‸on: push");
  absent("python", "a = '‸True' # True");
}

{
  const { gives, toggles, refused, absent } = casesOf("toggle_operator");
  toggles("python", "ok = 1 <= n ‸<= 9", "ok = 1 <= n >= 9");
  toggles("python", "a ‸not in b", "a in b");
  toggles("python", "a ‸is None", "a is not None");
  toggles("python", "‸a and b == c", "‸a or b == c");
  toggles("javascript", "a ‸=== b", "a !== b");
  toggles("javascript", "i‸++", "i--");
  toggles("javascript", "n ‸*= 2", "n /= 2");
  toggles("lua", "x = a ‸~= b", "x = a == b");
  toggles("php", "<?php $a ‸AND $b;", "<?php $a OR $b;");
  toggles("ruby", "a ‸&& b", "a || b");
  toggles("go", "func f() { i‸++ }", "func f() { i-- }");
  toggles("c_sharp", "var a = ‸++i;", "var a = --i;");
  toggles("java", "class A { int a = 1 ‸* 2; }", "class A { int a = 1 / 2; }");
  toggles("rust", "fn f() { assert!(g(a) ‸== b); }", "fn f() { assert!(g(a) != b); }");
  toggles("sql", "select 1 from t where a ‸= 1 AND b", "select 1 from t where a != 1 AND b");
  toggles("sql", "select 1 from t where a ‸IS NOT null", "select 1 from t where a IS null");
  // Each of these would otherwise become another token.
  gives("c", "int a = b‸**p;", "int a = b / *p;");
  gives("lua", "a = b‸+-c", "a = b - -c");
  gives("r", "a‸>-1", "a < -1");
  refused("rust", "fn f() { a as usize ‸> b; }", "");
  absent("cpp", "vector‸<int> a;");
  absent("python", "f(‸*a)");
  absent("sql", "update t set a ‸= 1");
  absent("javascript", "a && f(() => {\n  ‸g();\n});");
  const config = { actions: { operators: { "%": "//", python: { "+": false } } } };
  toggles("python", "a ‸% b", "a // b", { config });
  absent("python", "a ‸+ b", { config });
}

{
  const { toggles, absent } = casesOf("toggle_int_readability");
  toggles("python", "n = ‸0x1F600", "n = 0x1_F600");
  toggles("python", "n = ‸0b101010", "n = 0b10_1010");
  toggles("javascript", "n = ‸1234567n", "n = 1_234_567n");
  toggles("cpp", "auto n = ‸1000000ULL;", "auto n = 1'000'000ULL;");
  toggles("c", "int n = ‸-10000;", "int n = -10'000;");
  toggles("rust", "const N: u32 = ‸0xFFFFFu32;", "const N: u32 = 0xF_FFFFu32;");
  toggles("java", "class A { long n = ‸10000L; }", "class A { long n = 10_000L; }");
  toggles("go", "var n = ‸0o7777", "var n = 0o7_777");
  absent("javascript", "n = ‸0.125");
  absent("javascript", "n = ‸10000e3");
  absent("python", "n = ‸100");
  absent("c", "int n = ‸07777;");
  absent("lua", "n = ‸10000");
}

{
  const { gives, refused } = casesOf("cycle_case");
  gives("python", "‸user_id = 1", "UserId = 1");
  gives("python", "‸HTTPServer", "HTTP_SERVER");
  gives("python", "‸__UTF8_NAME__", "__utf8Name__");
  gives("javascript", "‸$parseHTTPUrl", "$parse_http_url");
  gives("ruby", "‸@@user_id", "@@UserId");
  gives("ruby", "a.‸is_ok?", "a.IsOk?");
  gives("php", "<?php ‸$user_id;", "<?php $UserId;");
  gives("yaml", "‸user_id: 1", "UserId: 1");
  gives("json", '{"‸user_id": 1}', '{"UserId": 1}');
  // A form that cannot stand there is passed over.
  gives("python", "‸CLASS = 1", "Class = 1");
  gives("ruby", "def f\n  ‸a_b = 1\nend", "def f\n  aB = 1\nend");
  gives("javascript", "let ‸a_b, AB;", "let A_B, AB;");
  gives("javascript", "class A { ‸#a_b; f() { this.#a_b } }", "class A { #AB; f() { this.#AB } }");
  refused("tsx", "<‸MyBox>a</MyBox>", "other tag");
  refused("javascript", "const ‸a_b = 1;\nexport { a_b };", "line 2");
  const formats = (...formats: unknown[]) => ({ config: { actions: { cycle_case: { formats } } } });
  gives("python", "‸a_b", "aB", formats("snake_case", "camel_case"));
  gives("yaml", "‸a_b: 1", "a-b: 1", formats("snake_case", "kebab_case"));
  refused("python", "x = ‸a_b", "read differently", formats("snake_case", "kebab_case"));
  const apply = (words: string[]) => words.join("__");
  gives("python", "‸a_b", "a__b", formats("snake_case", { pattern: "__", apply }));
  casesOf("cycle_case_backward").gives("python", "‸user_id", "userId");
}

Deno.test("a full turn of cycle_case brings back acronyms and digits", async () => {
  for (const name of ["parseHTTPUrl", "Vec3dSize", "user_2fa", "_XMLHttpRequest", "userIDs"]) {
    const seen = [];
    const { workspace, host, call } = await at("python", `‸${name}`, (place) => place);
    for (let turn = 0; turn < 4; turn++) {
      const start = { line: 0, character: 0 };
      const outcome = await workspace.at(host, start, call, (at) => runAction(at, "cycle_case"));
      assert(outcome && "edit" in outcome);
      host.replace(outcome.edit.range, outcome.edit.text);
      seen.push(host.line(0));
    }
    host.close();
    assert.equal(seen.indexOf(name), 3, seen.join());
  }
});
