import type { Edit, Stop } from "../../text/edit.ts";
import { escapeSnippet } from "../../text/snippet_parser.ts";

/** These clients reject a whole snippet for a tab stop's transform, so they get its first text. */
const WITHOUT_TRANSFORMS = /neovim|\bzed\b/i;

/**
 * An edit's text in LSP snippet syntax. Clients put the line's `indent` before each further line of
 * a snippet, so it is taken off here. Nothing comes back where plain text is the only safe form:
 * for a line that lacks the indent, as in a string of several lines.
 */
export function toSnippet(
  { text, cursor, stops: all = [] }: Edit,
  indent: string,
  client = "",
): string | undefined {
  const stops = all.filter(({ transform }) => !transform || !WITHOUT_TRANSFORMS.test(client));
  const end = cursor ?? text.length;
  if (text.split("\n").slice(1).some((line) => !line.startsWith(indent))) return undefined;

  const pending = [...stops, { index: 0, start: end, end }]
    .sort((a, b) =>
      a.start - b.start || Number(a.end > a.start) - Number(b.end > b.start) || b.end - a.end
    );
  const literal = (from: number, to: number) => escapeSnippet(text.slice(from, to));
  const render = (from: number, to: number, isNested: boolean): string => {
    let body = "";
    while (pending.length > 0 && (!isNested || pending[0].start < to)) {
      const stop = pending.shift()!;
      body += literal(from, stop.start) + renderStop(stop);
      from = Math.max(from, stop.end);
    }
    return body + literal(from, to);
  };
  const renderStop = ({ index, start, end, choices, transform }: Stop): string => {
    if (transform) return `\${${index}${transform}}`;
    if (choices?.length) {
      return `\${${index}|${choices.map((each) => each.replace(/[\\,|]/g, "\\$&")).join(",")}|}`;
    }
    if (start < end) return `\${${index}:${render(start, end, true)}}`;
    return /\d/.test(text[start] ?? "") ? `\${${index}}` : `$${index}`;
  };
  return render(0, text.length, false).replaceAll("\n" + indent, "\n");
}
