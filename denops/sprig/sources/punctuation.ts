import { defineSource } from "../completion/types.ts";
import { object } from "../config/schema.ts";
import { markDue } from "../punctuation/decide.ts";

/** The end of a line's code, by the look of it: most keystrokes are ruled out with no parse. */
const AT_END = /^\s*(?:$|\/[/*]|#|--)/;
const AFTER_CODE = /[^\s,;:{([=.]$/;

export const punctuation = defineSource(object({}), (context) => {
  const { document, position, before, manual } = context;
  if (!AFTER_CODE.test(manual ? before.trimEnd() : before)) return [];
  if (!AT_END.test(document.line(position.line).slice(position.character))) return [];
  const due = markDue(context);
  if (!due || due.position.character > position.character) return [];
  // The last expression of a block may be its value.
  if (due.verdict === "between" && due.mark === ";") return [];
  const edit = { range: { start: due.position, end: position }, text: due.text };
  return [{ label: due.mark, prefix: "", kind: "Operator", edit }];
});
