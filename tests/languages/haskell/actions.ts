import { casesOf } from "../../actions/support.ts";

{
  const { toggles } = casesOf("toggle_boolean");
  toggles("haskell", "x = ‸True", "x = False");
}

{
  const { toggles } = casesOf("toggle_operator");
  toggles("haskell", "x = a ‸== b", "x = a /= b");
}

{
  const { gives } = casesOf("cycle_case");
  gives("haskell", "x = ‸userId", "x = user_id");
}
