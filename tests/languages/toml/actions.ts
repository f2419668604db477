import { casesOf } from "../../actions/support.ts";

const raw = String.raw;

{
  const { toggles } = casesOf("toggle_boolean");
  toggles("toml", "a = tr‸ue", "a = fa‸lse");
}

{
  const { toggles } = casesOf("cycle_quotes");
  toggles("toml", raw`a = ‸'\d'`, raw`a = "\\d"`);
}
