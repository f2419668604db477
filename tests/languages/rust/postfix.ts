import { absent, body, gives, none, postfix, readings } from "../../postfix/support.ts";

Deno.test("postfix, rust: a statement template takes the whole expression", async () => {
  await body("rust", "if a { b } else { c }.let‸", "let value‸ = if a { b } else { c };");
});

Deno.test("postfix, rust: a statement template is offered only where a statement can stand", async () => {
  await none("rust", "return a.while‸");
});

Deno.test("postfix, rust: an expression template takes the nearest operand", async () => {
  await body("rust", "quota.some‸", "Some(quota)‸");
  await body("rust", "assert!(a, vec![b.some‸]);", "assert!(a, vec![Some(b)‸]);");
  await body("rust", "if armed && slot.let‸ {}", "if armed && let Some(value‸) = slot {}");
});

Deno.test("postfix, rust: nothing is offered in comments, strings, imports, types or numbers", async () => {
  await none("rust", "if warm { fan() }.dbg‸ else { heat() }");
});

Deno.test("postfix, rust: parentheses are added only where precedence needs them", async () => {
  await postfix("rust", "fn f() { A { b }.if‸ }", "fn f() { if (A { b }) {\n  ‸\n} }");
});

Deno.test("postfix, rust: the compiler reads the result as the grammar does", async () => {
  await body("rust", "let ok = i.cast‸ < n;", "let ok = (i as usize‸) < n;");
});

Deno.test("postfix, rust: a receiver has its prefix, and each reading is an item", async () => {
  await readings("rust", "fn f() {\n  &c.name.some‸\n}", ["Some(&c.name)"]);
  await gives("rust", "fn f(name: String) {\n  name.dbgr‸.len();\n}", "dbg!(&name)");
});

Deno.test("postfix, rust: a template follows the receiver's type", async () => {
  await gives(
    "rust",
    "fn f(user: Option<i32>) -> Option<i32> {\n  user.lete‸\n  None\n}",
    "let Some(value) = user else {\n    return None;\n  };",
  );
  await gives(
    "rust",
    "fn f(a: io::Result<u8>) -> bool {\n  a.lete‸\n}",
    "let Ok(value) = a else {\n    return false;\n  };",
  );
  await absent("rust", "fn f(a: Option<u8>) {\n  a.try‸;\n}");
});

Deno.test("postfix, rust: a block is a value where it can be", async () => {
  await body("rust", "let y = a > b.if‸", "let y = if a > b {\n  ‸\n} else {\n  \n};");
  await body("rust", "let y = a.match‸;", "let y = match a {\n  ‸\n};");
});

Deno.test("postfix, rust: a format string's expressions become arguments", async () => {
  await body(
    "rust",
    '"{a.b():?} {c} {{d}} {} $1".println‸',
    'println!("{:?} {c} {{d}} {} $1", a.b(), ‸);',
  );
});

Deno.test("postfix, rust: an import is added once, in order", async () => {
  await postfix(
    "rust",
    "use std::{fmt, sync::{Arc, Mutex}};\nfn f() {\na.arc‸\n}",
    "use std::{fmt, sync::{Arc, Mutex}};\nfn f() {\nArc::new(a)‸\n}",
  );
  await postfix(
    "rust",
    "//! Doc.\n/// Of f.\nfn f() {\na.rc‸\n}",
    "//! Doc.\n\nuse std::rc::Rc;\n\n/// Of f.\nfn f() {\nRc::new(a)‸\n}",
  );
  await postfix(
    "rust",
    "use std::rc::Rc;\nmod m {\n  use std::fmt;\nfn f() {\na.rc‸\n}\n}",
    "use std::rc::Rc;\nmod m {\n  use std::fmt;\n  use std::rc::Rc;\nfn f() {\nRc::new(a)‸\n}\n}",
  );
});
