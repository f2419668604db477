import type { Place } from "../engine/place.ts";
import { findActions } from "./run.ts";

/** The part of `:Sprig inspect` that is about actions. */
export async function describeActions(cursor: Place): Promise<string[]> {
  const lines = (await findActions(cursor)).map(({ action, place, node, outcome }) => {
    const start = node && place.toHostPosition(node.range.start);
    const where = start ? `, on ${node.type} from ${start.line + 1}:${start.character + 1}` : "";
    const verdict = "refusal" in outcome ? `: refused, ${outcome.refusal}` : "";
    return `  ${action.name}${where}${verdict}`;
  });
  return lines.length > 0 ? ["Actions:", ...lines] : ["Actions: none"];
}
