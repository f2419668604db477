import { casesOf } from "./support.ts";

{
  const { gives } = casesOf("cycle_quotes");
  gives("javascript", "s = ‸'${a}'", "s = `\\${a}`", {
    config: { actions: { quotes: ['"', "'", "`"] } },
  });
}
