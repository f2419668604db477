import { casesOf } from "../../actions/support.ts";

{
  const { toggles } = casesOf("toggle_boolean");
  toggles("kotlin", "val x = ‸true", "val x = false");
}

{
  const { toggles } = casesOf("toggle_operator");
  toggles("kotlin", "val x = a ‸== b", "val x = a != b");
  toggles("kotlin", "val x = a ‸in b", "val x = a !in b");
  toggles("kotlin", "fun f() { x ‸+= 1 }", "fun f() { x -= 1 }");
}

{
  const { toggles } = casesOf("toggle_int_readability");
  toggles("kotlin", "val x = ‸1000000L", "val x = 1_000_000L");
}

{
  const { gives, refused } = casesOf("cycle_case");
  gives("kotlin", "val ‸userId = 1", "val user_id = 1");
  refused("kotlin", "val x = ‸true", "it is a value of the language");
}
