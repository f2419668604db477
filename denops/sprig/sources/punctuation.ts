import { neighbourhoodOf } from "../analysis/names/neighbourhood.ts";
import { isKeywordTyped } from "../analysis/names/same_name.ts";
import { usagesIn } from "../analysis/names/usage.ts";
import { object } from "../base/schema.ts";
import { type Context, defineSource, isGuestIn } from "../engine/source.ts";
import { markAt } from "../punctuation/decide.ts";
import { lineStart } from "../punctuation/nesting.ts";
import { siteAtCursor } from "../punctuation/site.ts";

/** The end of a statement, by the look of it: most keystrokes are ruled out with no parse. */
const AT_END = /^\s*(?:$|\}|\/[/*]|#|--)/;
const AFTER_CODE = /[^\s,;:{([=.]$/;

export const punctuation = defineSource(object({}), (context) => {
  const { document, position, before, manual } = context;
  if (!AFTER_CODE.test(manual ? before.trimEnd() : before)) return [];
  if (!AT_END.test(document.line(position.line).slice(position.character))) return [];
  if (!manual && isHalfTyped(context)) return [];
  const site = siteAtCursor(context);
  if (site?.position.character !== before.trimEnd().length) return [];
  const { innermost, masked, point } = site.nesting;
  // In a list that this line opened, a comma would be on offer after every name.
  const isInline = innermost.from > lineStart(masked.bare, point);
  const due = isInline && site.nesting.isList(innermost) ? undefined : markAt(site);
  if (!due || isInline && due.mark === "," || due.position.character > position.character) {
    return [];
  }
  // The last expression of a block may be its value.
  if (due.verdict === "between" && due.mark === ";") return [];
  const edit = { range: { start: due.position, end: position }, text: due.text };
  return [{ label: due.mark, prefix: "", kind: "Operator", edit }];
});

/**
 * Whether the name before the cursor is new to the code around, and may go on: into a longer name
 * of that code, or into one that only another source knows.
 */
function isHalfTyped(context: Context): boolean {
  if (!/^\D/.test(context.keyword)) return false;
  const around = neighbourhoodOf(context);
  const { typed, lexer } = around;
  const usages = usagesIn(around);
  // `rows.if` is a template, or the start of a member.
  if (around.isMember && !usages.get(typed)?.count && isKeywordTyped(context)) return true;
  const names = [...usages]
    .filter(([name, use]) => name.startsWith(typed) && (use.count || use.unlikeDistance < Infinity))
    .map(([name]) => name);
  if (names.includes(typed) || lexer.word(typed).kind === "keyword") return false;
  return names.length > 0 || isGuestIn(context.menu) || Boolean(context.hasServer);
}
