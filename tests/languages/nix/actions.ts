import { casesOf } from "../../actions/support.ts";

{
  const { toggles } = casesOf("toggle_boolean");
  toggles("nix", "{ a = ‸true; }", "{ a = false; }");
}

{
  const { toggles } = casesOf("toggle_operator");
  toggles("nix", "a ‸== b", "a != b");
}

{
  const { gives } = casesOf("cycle_case");
  gives("nix", "{ ‸userId = 1; }", "{ user_id = 1; }");
}
