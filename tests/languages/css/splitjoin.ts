import { toggle } from "../../splitjoin/support.ts";

toggle.toggles("css", "‸a { b: c; d: e; }", "a {\n  b: c;\n  d: e;\n}");

// Lines that cannot move
toggle.toggles("css", "a { b: url‸(c,d) }", "a { b: url(\n  c,d\n) }");

// What the cursor is on
toggle.toggles("css", "‸a, b > c { d: e; }", "a,\nb > c { d: e; }");
toggle.toggles("css", "‸a { d: e; }", "a {\n  d: e;\n}");
toggle.toggles("css", "a { b: ‸rgb(1, 2, 3); }", "a { b: rgb(\n  1,\n  2,\n  3\n); }");
toggle.toggles(
  "css",
  "a {\n  transition: top 1s‸, left 2s;\n}",
  "a {\n  transition: top 1s,\n    left 2s;\n}",
);
