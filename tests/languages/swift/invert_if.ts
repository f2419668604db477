import { casesOf } from "../../actions/support.ts";

const { gives, toggles, refused } = casesOf("invert_if");
const f = (code: string) => `func f() {\n${code}\n}`;

toggles("swift", f("‸if !a.b() { c() } else { d() }"), f("if a.b() { d() } else { c() }"));
toggles(
  "swift",
  f("‸if a == nil {\n  // b\n  c()\n} else {\n}"),
  f("if a != nil {\n} else {\n  // b\n  c()\n}"),
);
gives(
  "swift",
  f("‸if a == b || c { d() } else { e() }"),
  f("if !(a == b || c) { e() } else { d() }"),
);
gives("swift", f("x = a ‸? b : nil"), f("x = !a ? nil : b"));
refused("swift", f("‸if let a = b { c() } else { d() }"), "binds a name");
refused("swift", f("‸if a, b { c() } else { d() }"), "condition");
refused("swift", f("‸if #available(iOS 1, *) { c() } else { d() }"), "read differently");
gives(
  "swift",
  "func f() { ‸if !(a && b) { c() } else { d() } }",
  "func f() { if a && b { d() } else { c() } }",
);
