import { casesOf } from "../../actions/support.ts";

{
  const { toggles } = casesOf("toggle_boolean");
  toggles("tsx", "a = tr‸ue", "a = fa‸lse");
}

{
  const { refused } = casesOf("cycle_case");
  refused("tsx", "<‸MyBox>a</MyBox>", "other tag");
}

{
  const { toggles } = casesOf("cycle_quotes");
  toggles("tsx", `<a b=‸"it's" />`, "<a b='it&#39;s' />");
}

{
  const { gives } = casesOf("toggle_template_string");
  gives("tsx", `<a b=‸"c\\" />`, "<a b={`c\\\\`} />");
}

{
  const { toggles } = casesOf("toggle_ternary");
  toggles("tsx", "x = c ‸? a : b;", "if (c) {\n  x = a;\n} else {\n  x = b;\n}");
}

{
  const { toggles } = casesOf("toggle_arrow_body");
  toggles("tsx", "f = () => ‸(\n  <a />\n);", "f = () => {\n  return (\n    <a />\n  );\n};");
}
