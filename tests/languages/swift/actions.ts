import { casesOf } from "../../actions/support.ts";

{
  const { toggles } = casesOf("toggle_boolean");
  toggles("swift", "let x = ‸true", "let x = false");
}

{
  const { toggles } = casesOf("toggle_operator");
  toggles("swift", "let x = a ‸== b", "let x = a != b");
  toggles("swift", "let x = a ‸&& b", "let x = a || b");
  toggles("swift", "let x = a ‸<= b", "let x = a >= b");
}

{
  const { toggles } = casesOf("toggle_int_readability");
  toggles("swift", "let x = ‸1000000", "let x = 1_000_000");
}

{
  const { gives } = casesOf("cycle_case");
  gives("swift", "let ‸userId = 1", "let user_id = 1");
}
