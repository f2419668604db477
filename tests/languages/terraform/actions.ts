import { casesOf } from "../../actions/support.ts";

{
  const { toggles } = casesOf("toggle_boolean");
  toggles("terraform", "a = ‸true", "a = false");
}

{
  const { toggles } = casesOf("toggle_operator");
  toggles("terraform", "a = b ‸&& c", "a = b || c");
}

{
  const { gives } = casesOf("cycle_case");
  gives("terraform", "‸user_id = 1", "UserId = 1");
}
