import { casesOf } from "../../actions/support.ts";

const raw = String.raw;

{
  const { toggles } = casesOf("toggle_boolean");
  toggles("go", "var a = ‸true", "var a = false");
}

{
  const { toggles } = casesOf("toggle_operator");
  toggles("go", "func f() { i‸++ }", "func f() { i-- }");
}

{
  const { toggles } = casesOf("toggle_int_readability");
  toggles("go", "var n = ‸0o7777", "var n = 0o7_777");
}

{
  const { toggles, refused } = casesOf("cycle_quotes");
  toggles("go", raw`var s = ‸"a\\\""`, 'var s = `a\\"`');
  refused("go", raw`var s = ‸"\t"`, "escape");
}

{
  const { gives } = casesOf("invert_if");
  gives(
    "go",
    "func f() { ‸if (a == T{}) { g() } else { h() } }",
    "func f() { if (a != T{}) { h() } else { g() } }",
  );
}
