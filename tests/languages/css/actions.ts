import { casesOf } from "../../actions/support.ts";

{
  const { toggles } = casesOf("cycle_quotes");
  toggles("css", `a { b: ‸"c" }`, "a { b: 'c' }");
}
