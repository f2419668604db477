import { casesOf } from "../../actions/support.ts";

{
  const { toggles } = casesOf("toggle_boolean");
  toggles("dart", "var x = ‸true;", "var x = false;");
}

{
  const { toggles } = casesOf("toggle_operator");
  toggles("dart", "var x = a ‸== b;", "var x = a != b;");
  toggles("dart", "var x = a ‸&& b;", "var x = a || b;");
  toggles("dart", "var x = a ‸< b;", "var x = a > b;");
  toggles("dart", "var x = a ‸* b;", "var x = a / b;");
}

{
  const { toggles } = casesOf("toggle_int_readability");
  toggles("dart", "var x = ‸1000000;", "var x = 1_000_000;");
}

{
  const { gives } = casesOf("cycle_case");
  gives("dart", "var ‸userId = 1;", "var user_id = 1;");
}

{
  const { refused, toggles } = casesOf("cycle_quotes");
  refused(
    "dart",
    "var x = ‸'a \"b\" $c';",
    'its interpolation may have quotes that " would change',
  );
  toggles("dart", "var x = ‸'it\\'s';", 'var x = "it\'s";');
  refused("dart", "var x = ‸'a' 'b';", "it is not one string in plain quotes");
  toggles("dart", "var x = ‸'a $b';", 'var x = "a $b";');
  toggles("dart", "var x = ‸r'a\\b';", 'var x = r"a\\b";');
}
