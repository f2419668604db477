import { toggle } from "../../splitjoin/support.ts";

toggle.toggles("json5", "‸{ a: +.5, 'b': [0xA] }", "{\n  a: +.5,\n  'b': [0xA],\n}");
toggle.toggles("json5", "// a\n{\n  ‸b: [1, 2],\n}", "// a\n{\n  b: [\n    1,\n    2,\n  ],\n}");
toggle.toggles("json5", "‸{ a: 1 }", "{\n  a: 1,\n}");
toggle.toggles("json5", "‸{}", "{\n}");
toggle.refused("json5", "‸{\n  a: 1, // b\n}", "a line comment");
