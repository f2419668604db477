import { casesOf } from "./support.ts";

const raw = String.raw;

{
  const { gives } = casesOf("cycle_quotes");
  gives("javascript", "s = ‸'${a}'", "s = `\\${a}`", {
    config: { actions: { quotes: ['"', "'", "`"] } },
  });
}
