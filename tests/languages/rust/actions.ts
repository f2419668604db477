import { casesOf } from "../../actions/support.ts";

{
  const { toggles } = casesOf("toggle_boolean");
  toggles("rust", "fn f() { m!(‸true); }", "fn f() { m!(false); }");
}

{
  const { toggles, refused } = casesOf("toggle_operator");
  toggles("rust", "fn f() { assert!(g(a) ‸== b); }", "fn f() { assert!(g(a) != b); }");
  refused("rust", "fn f() { a as usize ‸> b; }", "");
}

{
  const { toggles } = casesOf("toggle_int_readability");
  toggles("rust", "const N: u32 = ‸0xFFFFFu32;", "const N: u32 = 0xF_FFFFu32;");
}

{
  const { toggles, refused } = casesOf("toggle_braces");
  toggles(
    "rust",
    "match a {\n  1 => ‸b,\n  _ => c,\n}",
    "match a {\n  1 => {\n    b\n  }\n  _ => c,\n}",
  );
  refused("rust", "match a {\n  _ => ‸{ b(); }\n}", "not an expression");
}

{
  const { gives, toggles, refused } = casesOf("toggle_arrow_body");
  toggles("rust", "let f = |a| ‸a + 1;", "let f = |a| {\n  a + 1\n};");
  refused("rust", "let f = || ‸{ g(); };", "not its value");
  refused("rust", "let f = || -> u8 ‸{ 1 };", "return type");
  gives(
    "rust",
    "fn m() {\n  let f = ‸|x| if x { 1 } else { 2 } + 3;\n}",
    "fn m() {\n  let f = |x| {\n    (if x { 1 } else { 2 } + 3)\n  };\n}",
  );
}

{
  const { refused } = casesOf("invert_if");
  refused("rust", "fn f() { ‸if let Some(a) = b { g(a) } else { h() } }", "binds");
}
