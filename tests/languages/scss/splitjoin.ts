import { join, toggle } from "../../splitjoin/support.ts";

toggle.toggles("scss", "@include a‸(b, c);", "@include a(\n  b,\n  c);");
join.gives("scss", "@include a‸(\n  b,\n  c\n);", "@include a(b, c);");
toggle.toggles("scss", "‸%a { top: 0; }", "%a {\n  top: 0;\n}");

// Lists that the grammar cannot read
toggle.toggles(
  "scss",
  '‸$m: ("a": 1, "b": (c: 2)) !default;',
  '$m: (\n  "a": 1,\n  "b": (c: 2)\n) !default;',
);
toggle.toggles(
  "scss",
  "$m: (\n  ‸b: (c: 2, d: 3),\n);",
  "$m: (\n  b: (\n    c: 2,\n    d: 3\n  ),\n);",
);
join.gives("scss", "$m: (\n  a: ‸1,\n  b: (\n    c: 2,\n  ),\n);", "$m: (a: 1, b: (c: 2));");
toggle.toggles("scss", "$l: ‸(1px,);", "$l: (\n  1px,\n);");
toggle.toggles(
  "scss",
  '$l: ‸(url(//a,b), "x, (y", #{f(1, 2)});',
  '$l: (\n  url(//a,b),\n  "x, (y",\n  #{f(1, 2)}\n);',
);
toggle.toggles(
  "scss",
  '‸@use "lib" with ($a: 1, $b: 2);',
  '@use "lib" with (\n  $a: 1,\n  $b: 2\n);',
);
join.refused("scss", "$m: ‸(\n  a: 1, // b\n);", "a line comment");
toggle.absent("scss", "$m: ‸(a: 1, b: 2;");
toggle.absent("scss", "// a ‸(b, c)\n$m: (a: 1, b: 2);");
