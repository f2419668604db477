import { casesOf } from "../../actions/support.ts";

{
  const { gives } = casesOf("move_left");
  gives("json", '{"a": 1, ‸"b": [2]}', '{‸"b": [2], "a": 1}');
}

{
  const { gives } = casesOf("sort_items");
  gives("json", '‸{"b": 1, "a": 2}', '{"a": 2, "b": 1}');
}
