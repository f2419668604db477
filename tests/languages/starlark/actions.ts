import { casesOf } from "../../actions/support.ts";

{
  const { toggles } = casesOf("toggle_boolean");
  toggles("starlark", "x = ‸True", "x = False");
}

{
  const { toggles } = casesOf("toggle_operator");
  toggles("starlark", "x = a ‸== b", "x = a != b");
}

{
  const { absent } = casesOf("toggle_int_readability");
  absent("starlark", "x = ‸1000000");
}

{
  const { gives } = casesOf("cycle_case");
  gives("starlark", "‸user_id = 1", "UserId = 1");
}

{
  const { toggles } = casesOf("cycle_quotes");
  toggles("starlark", "x = ‸'a'", 'x = "a"');
}
