import { casesOf } from "../../actions/support.ts";

{
  const { gives } = casesOf("move_right");
  gives("yaml", "a: [‸b, c]", "a: [c, ‸b]");
}
