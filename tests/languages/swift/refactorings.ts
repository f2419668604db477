import { refactorings } from "../../actions/refactoring.ts";
import { casesOf } from "../../actions/support.ts";

{
  const { gives, refused } = casesOf("guard_clause");
  gives(
    "swift",
    "func f() {\n  ‸if a == b || c {\n    g()\n  }\n}",
    "func f() {\n  guard a == b || c else {\n    return\n  }\n  g()\n}",
  );
  refused(
    "swift",
    "func f() {\n  ‸if a, b {\n    g()\n  }\n}",
    "its header is more than a condition",
  );
}

{
  const { gives, refused } = casesOf("merge_if");
  gives(
    "swift",
    "func f() {\n  ‸if a {\n    if b || c {\n      g()\n    }\n  }\n}",
    "func f() {\n  if a && (b || c) {\n    g()\n  }\n}",
  );
  refused(
    "swift",
    "func f() {\n  ‸if let a = b {\n    if c {\n      g()\n    }\n  }\n}",
    "its header is more than a condition",
  );
}

{
  const { gives } = casesOf("split_if");
  gives(
    "swift",
    "func f() {\n  ‸if a == b && c {\n    g()\n  }\n}",
    "func f() {\n  if a == b {\n    if c {\n      g()\n    }\n  }\n}",
  );
}

{
  const { refused } = casesOf("remove_else");
  refused(
    "swift",
    "func f() {\n  ‸if a {\n    return\n  } else {\n    defer { g() }\n  }\n  h()\n}",
    "its variables would live longer",
  );
}

{
  const { gives } = casesOf("toggle_switch");
  gives(
    "swift",
    "func f() {\n  ‸if a == 1 {\n    g()\n  } else if a == 2 {\n    h()\n  } else {\n    i()\n  }\n}",
    "func f() {\n  switch a {\n  case 1:\n    g()\n  case 2:\n    h()\n  default:\n    i()\n  }\n}",
  );
  gives(
    "swift",
    "func f() {\n  ‸switch a {\n  case 1, 2:\n    g()\n  default:\n    h()\n  }\n}",
    "func f() {\n  if a == 1 || a == 2 {\n    g()\n  } else {\n    h()\n  }\n}",
  );
}

{
  const { gives } = casesOf("de_morgan");
  gives("swift", "let x = ‸!(a == b || c.d())", "let x = a != b && !c.d()");
}

{
  const { gives } = casesOf("flip_operands");
  gives("swift", "let x = a ‸== b || c", "let x = b == a || c");
  gives("swift", "let x = a ‸< b + c.d", "let x = b + c.d > a");
}

{
  const { refused } = casesOf("remove_parentheses");
  refused("swift", "let x = ‸(a + b).c()", "the code would be read differently without them");
  refused("swift", "let x = a == ‸(b || c)", "the code would be read differently without them");
  refused("swift", "let x = !‸(a && b)", "the code would be read differently without them");
}

{
  const { gives } = casesOf("toggle_compound");
  gives("swift", "func f() { a ‸*= b + c }", "func f() { a = a * (b + c) }");
}

{
  const { refused } = casesOf("extract_variable");
  refused("swift", "func f() -> Int {\n  a + b.c(‸)\n}", "no variable can be declared above it");
  refused("swift", "func f() {\n  let x = try g(‸)\n}", "it would leave its `try`");
  refused(
    "swift",
    "func f() {\n  a.‸b.append(1)\n  h()\n}",
    "a copy of its value would not do there",
  );
}

{
  const { gives, refused } = casesOf("inline_variable");
  gives("swift", "func f() {\n  let ‸a = b + c\n  g(a.d())\n}", "func f() {\n  g((b + c).d())\n}");
  refused(
    "swift",
    "func f() {\n  let ‸a = 1\n  g(Double(a / 2), d * a)\n}",
    "its declaration does more than to name a value",
  );
  refused("swift", "func f() {\n  var ‸a = b\n  a.append(1)\n}", "`a` may be changed in place");
}

{
  const { refused } = casesOf("debug_print");
  refused(
    "swift",
    "func f(a: Int) -> Int {\n  ‸a + 1\n}",
    "the one expression of a body would no longer be its result",
  );
}

refactorings("swift", "extract_variable", [
  [
    "func f() {\n  g()\n  assert(«h()» > 1)\n}",
    "refused: an `@autoclosure` argument is evaluated later, or never",
  ],
  [
    "func f() {\n  g()\n  XCTAssertEqual(«h()», 1)\n}",
    "refused: an `@autoclosure` argument is evaluated later, or never",
  ],
  [
    "func f() {\n  g()\n  precondition(a, «h()»)\n}",
    "refused: an `@autoclosure` argument is evaluated later, or never",
  ],
  ["func f() {\n  g()\n  counts[a, default: «h()»] += 1\n}", "refused: it is not always evaluated"],
  [
    "func f() {\n  g()\n  let n = counts[a, default: «h()»]\n}",
    "refused: it is not always evaluated",
  ],
  [
    "func note(\n  _ text: @autoclosure () -> String\n) {}\nfunc f() {\n  g()\n  self.note(«h()»)\n}",
    "refused: it is not evaluated as ordinary code there",
  ],
  [
    "func note(_ text: String) {}\nfunc later(_ a: @autoclosure () -> Int) {}\nfunc f() {\n  g()\n  note(«h()»)\n}",
    "func note(_ text: String) {}\nfunc later(_ a: @autoclosure () -> Int) {}\nfunc f() {\n  g()\n  let value = h()\n  note(value)\n}",
  ],
  [
    "struct Lazy {\n  init(_ a: @autoclosure () -> Int) {}\n}\nfunc f() {\n  g()\n  let a = Lazy(«h()»)\n}",
    "refused: it is not evaluated as ordinary code there",
  ],
]);

refactorings("swift", "inline_variable", [
  [
    "func f() {\n  let ‸a = h()\n  assert(a)\n}",
    "refused: a call would run each time that the use is reached",
  ],
  [
    "func f() {\n  let ‸a = h()\n  XCTAssertTrue(a)\n}",
    "refused: a call would run each time that the use is reached",
  ],
  [
    "func note(_ text: @autoclosure () -> String) {}\nfunc f() {\n  let ‸a = h()\n  note(a)\n}",
    "refused: `a` is used in a macro, or where it is not simply evaluated",
  ],
]);
