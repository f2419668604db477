/** Indents the lines that a user's action returned, by the buffer's settings. */

import { isInString } from "../rewrite/render.ts";
import { indentAt, startsLine } from "../syntax/nodes.ts";
import type { Span } from "../syntax/query.ts";
import type { View } from "../syntax/view.ts";
import { indentOf } from "../text/position.ts";
import type { Site } from "./types.ts";

/** A line that starts so goes on with, or ends, a construct, and is not inside it. */
const CONTINUES = /^([)\]}]|<\/|\/?>|(end|else|elsif|elseif|elif|when|rescue|ensure|until)\b)/;

/** The first line stays as it is, and so do those that start inside a string. */
export function reindented({ place, view, data }: Site, span: Span, lines: string[]): string[] {
  const { document } = place;
  const base = indentAt(view, span.startIndex);
  const after = view.edited({ ...span, text: lines.join("\n") });
  const indents = new Map<number, string>();
  const indentOfLine = (offset: number) => indents.get(after.lineAt(offset).startIndex) ?? base;
  const widths = [...new Set(lines.slice(1).map((line) => indentOf(line).length))];
  let start = span.startIndex;
  return lines.map((line, row) => {
    const [lineStart, code] = [start, line.trimStart()];
    start += line.length + 1;
    if (row === 0 || isInString(after, lineStart - 1)) return line;
    let indent: string;
    if (data.offside) {
      // No parse can tell the nesting, so it is the text's own, or else that of its colons.
      const width = indentOf(line).length;
      const isInner = lines[0].endsWith(":") && !code.endsWith(":");
      const levels = widths.some(Boolean)
        ? widths.filter((each) => each > 0 && each <= width).length
        : Number(isInner || /[:([{]$/.test(lines[0]) && !CONTINUES.test(code));
      indent = document.indented(base, levels);
    } else {
      const { anchor, levels } = nesting(after, lineStart + line.length - code.length, code);
      indent = document.indented(indentOfLine(anchor), levels);
    }
    indents.set(lineStart, indent);
    return code && indent + code;
  });
}

/** A line is so many levels deeper than the one that has `anchor`. */
function nesting(view: View, offset: number, code: string): { anchor: number; levels: number } {
  const path = view.path(offset, offset + 1);
  const at = path.findIndex((node) => node.startIndex < offset);
  if (at < 0) return { anchor: offset, levels: 0 };
  const [parent, sibling] = [path[at], path[at - 1]?.previousNamedSibling];
  const closes = CONTINUES.test(code);
  const isRun = at === path.length - 1 || view.language.facts.bodies.includes(parent.type);
  if (!closes && sibling && isRun && startsLine(view, sibling.startIndex)) {
    return { anchor: sibling.startIndex, levels: 0 };
  }
  return { anchor: parent.startIndex, levels: Number(!closes && at < path.length - 1) };
}
