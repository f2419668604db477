import { casesOf } from "../../actions/support.ts";

{
  const { toggles } = casesOf("toggle_boolean");
  toggles("scala", "val x = ‸true", "val x = false");
}

{
  const { toggles } = casesOf("toggle_operator");
  toggles("scala", "val x = a ‸== b", "val x = a != b");
  toggles("scala", "val x = a ‸&& b", "val x = a || b");
}

{
  const { toggles } = casesOf("toggle_int_readability");
  toggles("scala", "val x = ‸1000000L", "val x = 1_000_000L");
}

{
  const { gives } = casesOf("cycle_case");
  gives("scala", "val ‸userId = 1", "val user_id = 1");
}
