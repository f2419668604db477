import { casesOf } from "../../actions/support.ts";

{
  const { gives } = casesOf("move_right");
  gives("r", "f(‸a, b = 1)", "f(b = 1, ‸a)");
}
