import { casesOf } from "../../actions/support.ts";

{
  const { toggles } = casesOf("toggle_boolean");
  toggles("json", '{"a": ‸true}', '{"a": false}');
}

{
  const { gives } = casesOf("cycle_case");
  gives("json", '{"‸user_id": 1}', '{"UserId": 1}');
}
