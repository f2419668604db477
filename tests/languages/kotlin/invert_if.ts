import { casesOf } from "../../actions/support.ts";

const { gives, toggles, refused } = casesOf("invert_if");
const f = (code: string) => `fun f() {\n${code}\n}`;

toggles("kotlin", f("‸if (!a.b()) { c() } else { d() }"), f("if (a.b()) { d() } else { c() }"));
toggles("kotlin", f("x = ‸if (a is B) c else d + 1"), f("x = if (a !is B) d + 1 else c"));
gives("kotlin", f("‸if (a < b) c() else { d() }"), f("if (!(a < b)) { d() } else c()"));
refused("kotlin", f("‸if (a) b() else if (c) d()"), "more than two");
