import { casesOf } from "../../actions/support.ts";

{
  const { toggles } = casesOf("toggle_boolean");
  toggles("typst", "#let x = ‸true", "#let x = false");
}

{
  const { toggles } = casesOf("toggle_operator");
  toggles("typst", "#let x = a ‸== b", "#let x = a != b");
  toggles("typst", "#let x = a ‸and b", "#let x = a or b");
}

{
  const { gives } = casesOf("cycle_case");
  gives("typst", "#let ‸user_id = 1", "#let UserId = 1");
}
