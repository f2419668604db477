import { casesOf } from "../../actions/support.ts";

{
  const { gives } = casesOf("guard_clause");
  gives(
    "rust",
    'fn f() {\n  ‸if a {\n    println!("a")\n  } else {\n    return;\n  }\n  h();\n}',
    'fn f() {\n  if !a {\n    return;\n  }\n  println!("a");\n  h();\n}',
  );
  gives(
    "rust",
    "fn f() {\n  ‸if a {\n    g();\n  }\n}",
    "fn f() {\n  if !a {\n    return;\n  }\n  g();\n}",
  );
  gives(
    "rust",
    "fn f() -> Option<u8> {\n  ‸if a {\n    g();\n    Some(1)\n  } else {\n    None\n  }\n}",
    "fn f() -> Option<u8> {\n  if !a {\n    return None;\n  }\n  g();\n  Some(1)\n}",
  );
  gives(
    "rust",
    "fn f() {\n  loop {\n    ‸if a {\n      g();\n    } else {\n      h()\n    }\n  }\n}",
    "fn f() {\n  loop {\n    if !a {\n      h();\n      continue;\n    }\n    g();\n  }\n}",
  );
}

{
  const { gives } = casesOf("remove_else");
  gives(
    "rust",
    "fn f() -> u8 {\n  ‸if a {\n    return 1;\n  } else {\n    2\n  }\n}",
    "fn f() -> u8 {\n  if a {\n    return 1;\n  }\n  2\n}",
  );
}

{
  const { refused } = casesOf("merge_if");
  refused(
    "rust",
    "fn f() {\n  ‸if a {\n    if let Some(x) = b {\n      g();\n    }\n  }\n}",
    "its header is more than a condition",
  );
}

{
  const { gives } = casesOf("split_if");
  gives(
    "rust",
    "fn f() {\n  ‸if a && b {\n    g();\n  }\n}",
    "fn f() {\n  if a {\n    if b {\n      g();\n    }\n  }\n}",
  );
}

{
  const { refused } = casesOf("remove_parentheses");
  refused("rust", "fn f() { ‸(a.f)(); }", "the code would be read differently without them");
}

{
  const { gives } = casesOf("move_right");
  gives(
    "rust",
    "fn f() {\n    put(‸key, parts.concat());\n}",
    "fn f() {\n    put(parts.concat(), ‸key);\n}",
  );
  gives("rust", "fn f() { assert!(‸a < b, c > d); }", "fn f() { assert!(c > d, ‸a < b); }");
  gives(
    "rust",
    "struct A {\n  #[a]\n  ‸a: u8,\n  /// Two.\n  b: u8,\n}",
    "struct A {\n  /// Two.\n  b: u8,\n  ‸#[a]\n  a: u8,\n}",
  );
}

{
  const { gives } = casesOf("move_left");
  gives("rust", 'fn f() { println!("{}", a, ‸b.c()); }', 'fn f() { println!("{}", ‸b.c(), a); }');
}

{
  const { gives } = casesOf("toggle_switch");
  gives(
    "rust",
    "fn f() {\n  ‸if x == 1 {\n    a();\n  } else if x == 2 {\n    b();\n  }\n}",
    "fn f() {\n  match x {\n    1 => {\n      a();\n    }\n    2 => {\n      b();\n    }\n    _ => {\n    }\n  }\n}",
  );
  gives(
    "rust",
    "fn f() -> u8 {\n  ‸match x {\n    1 | 2 => a(),\n    _ => { b(); 1 }\n  }\n}",
    "fn f() -> u8 {\n  if x == 1 || x == 2 {\n    a()\n  } else {\n    b(); 1\n  }\n}",
  );
}

{
  const { gives } = casesOf("unwrap");
  gives("rust", "fn f() {\n  ‸unsafe { g() };\n}", "fn f() {\n  g();\n}");
}

{
  const { gives } = casesOf("debug_print");
  gives(
    "rust",
    "fn f() {\n  let ‸x = 1;\n}",
    'fn f() {\n  let x = 1;\n  eprintln!("x: {:?}", x); // sprig:debug\n}',
  );
}

{
  const { gives } = casesOf("sort_items");
  gives("rust", "use a::‸{c, b};", "use a::{b, c};");
  gives("rust", "fn f() { A ‸{ b: 1, a }; }", "fn f() { A { a, b: 1 }; }");
}

{
  const { gives } = casesOf("flip_operands");
  gives("rust", "fn f() { let x = a as u8 ‸> b; }", "fn f() { let x = b < a as u8; }");
  gives("rust", "fn f() { let x = b ‸> a as u8; }", "fn f() { let x = (a as u8) < b; }");
}

{
  const { gives } = casesOf("de_morgan");
  gives("rust", "fn f() { if ‸!(a.b() || c == 1) {} }", "fn f() { if !a.b() && c != 1 {} }");
}

{
  const { gives } = casesOf("toggle_compound");
  gives("rust", "fn f() { n ‸= n + 1; }", "fn f() { n += 1; }");
}
