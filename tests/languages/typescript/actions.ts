import { casesOf } from "../../actions/support.ts";

{
  const { toggles } = casesOf("toggle_boolean");
  toggles("typescript", "a = tr‸ue", "a = fa‸lse");
}

{
  const { gives, refused } = casesOf("toggle_template_string");
  gives("typescript", "f('a', ‸`b`)", "f('a', 'b')");
  refused("typescript", "import a from ‸'a';", "");
}

{
  const { gives, toggles } = casesOf("toggle_ternary");
  toggles("typescript", "x = c ‸? a : b;", "if (c) {\n  x = a;\n} else {\n  x = b;\n}");
  gives(
    "typescript",
    "const x: T = c ‸? a : b;",
    "let x: T;\n‸if (c) {\n  x = a;\n} else {\n  x = b;\n}",
  );
}

{
  const { toggles } = casesOf("toggle_braces");
  toggles("typescript", "‸for (const a of b) c();", "for (const a of b) {\n  c();\n}");
}

{
  const { toggles } = casesOf("toggle_arrow_body");
  toggles("typescript", "f = (): T => ‸({ a })", "f = (): T => {\n  return { a }\n}");
}
