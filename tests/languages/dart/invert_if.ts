import { casesOf } from "../../actions/support.ts";

const { gives, toggles, refused } = casesOf("invert_if");
const f = (code: string) => `void f() {\n${code}\n}`;

toggles("dart", f("‸if (!a.b()) { c(); } else { d(); }"), f("if (a.b()) { d(); } else { c(); }"));
toggles("dart", f("‸if (a.b == c.d) e(); else g();"), f("if (a.b != c.d) g(); else e();"));
toggles("dart", f("x = a.b ‸? c.d : e();"), f("x = !a.b ? e() : c.d;"));
gives("dart", f("‸if (a && b || c) d(); else e();"), f("if (!(a && b || c)) e(); else d();"));
refused("dart", f("‸if (a case int n) { b(); } else { c(); }"), "binds a name");
