import { RESHAPE, split, toggle } from "../../splitjoin/support.ts";

toggle.toggles("yaml", "- ‸a: [1, 2]", "- a: [\n    1,\n    2\n  ]");

// Indentation
split.gives("yaml", "a: ‸[b]", "a: [\n  b\n]", { expandtab: false, tabstop: 2 });

// What the cursor is on
toggle.refused("yaml", "‸a:\n  - b", "block style is joined only with splitjoin.reshape");

// With `reshape`
toggle.toggles("yaml", "ports: ‸[80, 443]", "ports:\n  - 80\n  - 443", RESHAPE);
toggle.gives(
  "yaml",
  '‸a: { b: 1, "c":[2], d }\ne: f',
  'a:\n  b: 1\n  "c": [2]\n  d:\ne: f',
  RESHAPE,
);
toggle.gives("yaml", "- ‸[a, b: c]\n- d", "- - a\n  - b: c\n- d", RESHAPE);
toggle.toggles("yaml", "- a: &x ‸{ b: 1 }", "- a: &x\n    b: 1", RESHAPE);
toggle.toggles("yaml", "- &x ‸{ b: 1 }", "- &x\n  b: 1", RESHAPE);
toggle.toggles("yaml", "a: [‸[b], c]", "a: [[\n  b\n], c]", RESHAPE);
toggle.toggles("yaml", "a: ‸[]", "a: [\n]", RESHAPE);
toggle.gives(
  "yaml",
  "‸a:\n  - b, c\n  - it's [d]\n  -\n  - e: *f\n    g: http://h\ni: 1",
  "a: ['b, c', 'it''s [d]', null, { e: *f, g: http://h }]\ni: 1",
  RESHAPE,
);
toggle.gives("yaml", "a:\n  ‸b: 1\n  c:\n# d\ne: 2", "a: { b: 1, c: null }\n# d\ne: 2", RESHAPE);
toggle.refused("yaml", "‸a:\n  - b # c\n  - d", "a comment would be lost", RESHAPE);
toggle.refused("yaml", "‸a:\n  b: |\n    c", "it holds a string of several lines", RESHAPE);
toggle.gives("yaml", "a:\n- ‸b\n- c", "a: [b, c]", RESHAPE);
toggle.absent("yaml", "‸a: 1\nb: 2", RESHAPE);
toggle.gives("yaml", "a: ‸[\n  b,\n  c\n]", "a: [b, c]", RESHAPE);
toggle.toggles("yaml", "a: ‸[b] # c", "a:\n  - b # c", RESHAPE);
toggle.toggles("yaml", "- ‸{ a: 1 }", "-\n  a: 1", RESHAPE);
