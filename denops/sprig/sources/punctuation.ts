import { defineSource } from "../completion/types.ts";
import { object } from "../config/schema.ts";
import { markAt } from "../punctuation/decide.ts";
import { lineStart } from "../punctuation/nesting.ts";
import { siteAt } from "../punctuation/site.ts";

/** The end of a line's code, by the look of it: most keystrokes are ruled out with no parse. */
const AT_END = /^\s*(?:$|\/[/*]|#|--)/;
const AFTER_CODE = /[^\s,;:{([=.]$/;

export const punctuation = defineSource(object({}), (context) => {
  const { document, position, before, manual } = context;
  if (!AFTER_CODE.test(manual ? before.trimEnd() : before)) return [];
  if (!AT_END.test(document.line(position.line).slice(position.character))) return [];
  const site = siteAt(context);
  // In a bracket that this line opened, an expression is still being typed.
  if (
    !site || site.nesting.innermost.from > lineStart(site.nesting.masked.bare, site.nesting.point)
  ) return [];
  const due = markAt(site);
  if (!due || due.position.character > position.character) return [];
  // The last expression of a block may be its value.
  if (due.verdict === "between" && due.mark === ";") return [];
  const edit = { range: { start: due.position, end: position }, text: due.text };
  return [{ label: due.mark, prefix: "", kind: "Operator", edit }];
});
