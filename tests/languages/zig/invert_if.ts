import { casesOf } from "../../actions/support.ts";

const { gives, toggles, refused } = casesOf("invert_if");
const f = (code: string) => `fn f() void {\n${code}\n}`;

toggles("zig", f("‸if (!a.b()) { c(); } else { d(); }"), f("if (a.b()) { d(); } else { c(); }"));
toggles("zig", f("‸if (a == null) c() else d();"), f("if (a != null) d() else c();"));
gives("zig", f("x = ‸if (a or b) c else d;"), f("x = if (!(a or b)) d else c;"));
refused("zig", f("‸if (a) |b| { c(); } else { d(); }"), "binds a name");
refused("zig", f("‸if (a) { c(); } else d();"), "");
