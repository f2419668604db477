import { chain, join, RESHAPE, toggle } from "../../splitjoin/support.ts";

toggle.toggles("cs", "var a = new B ‸{ C = 1 };", "var a = new B {\n  C = 1,\n};");

toggle.toggles("cs", "class A ‸{ int b; }", "class A {\n  int b;\n}");

// Lines that cannot move
join.refused("cs", "class A ‸{\n#region b\n#endregion\n}", "preprocessor line");

chain.gives("cs", "‸a?.b().c();", "a\n  ?.b()\n  .c();");

// What the cursor is on
toggle.toggles(
  "cs",
  "‸if (a)\n{ b(); }\nelse\n{ c(); }",
  "if (a)\n{\n  b();\n}\nelse\n{\n  c();\n}",
);

// With `reshape`
toggle.toggles("cs", "var c = d ‸=> d + 1;", "var c = d => {\n  return d + 1;\n};", RESHAPE);
