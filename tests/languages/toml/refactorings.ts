import { casesOf } from "../../actions/support.ts";

{
  const { gives } = casesOf("cycle_case");
  gives("toml", "‸user_id = 1\nUserId = 2", "USER_ID = 1\nUserId = 2");
  gives("toml", "[a]\n‸user_id = 1\n[b]\nUserId = 2", "[a]\nUserId = 1\n[b]\nUserId = 2");
  gives("toml", "[‸user_id]\n[UserId]", "[USER_ID]\n[UserId]");
}

{
  const { gives } = casesOf("move_right");
  gives("toml", "a = [‸1, 2]", "a = [2, ‸1]");
}
