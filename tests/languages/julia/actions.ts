import { casesOf } from "../../actions/support.ts";

{
  const { toggles } = casesOf("toggle_boolean");
  toggles("julia", "x = ‸true", "x = false");
}

{
  const { toggles } = casesOf("toggle_operator");
  toggles("julia", "x = a ‸== b", "x = a != b");
  toggles("julia", "x = a ‸.* b", "x = a ./ b");
  toggles("julia", "x ‸+= 1", "x -= 1");
}

{
  const { toggles } = casesOf("toggle_int_readability");
  toggles("julia", "x = ‸1000000", "x = 1_000_000");
}

{
  const { gives } = casesOf("cycle_case");
  gives("julia", "‸user_id = 1", "UserId = 1");
}
