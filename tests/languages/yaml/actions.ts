import { casesOf } from "../../actions/support.ts";

const raw = String.raw;

{
  const { toggles, absent } = casesOf("toggle_boolean");
  toggles("yaml", "on: ‸yes", "on: no");
  toggles("yaml", "a: [‸True]", "a: [False]");
  absent("yaml", "‸on: push");
}

{
  const { gives } = casesOf("cycle_case");
  gives("yaml", "‸user_id: 1", "UserId: 1");
}

{
  const { toggles } = casesOf("cycle_quotes");
  toggles("yaml", raw`a: ‸'it''s \'`, raw`a: "it's \\"`);
}
