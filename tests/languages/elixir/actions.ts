import { casesOf } from "../../actions/support.ts";

{
  const { toggles } = casesOf("toggle_boolean");
  toggles("elixir", "x = ‸true", "x = false");
}

{
  const { toggles } = casesOf("toggle_operator");
  toggles("elixir", "x = a ‸and b", "x = a or b");
  toggles("elixir", "x = a ‸in b", "x = a not in b");
}

{
  const { toggles } = casesOf("toggle_int_readability");
  toggles("elixir", "x = ‸1000000", "x = 1_000_000");
}

{
  const { gives } = casesOf("cycle_case");
  gives("elixir", "‸user_id = 1", "userId = 1");
  gives("elixir", "x = ‸:user_id", "x = :UserId");
}
