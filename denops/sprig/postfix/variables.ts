/** What the variables of a body stand for. */

import { literalAt } from "../syntax/region.ts";
import type { View } from "../syntax/view.ts";
import type { Document } from "../text/document.ts";
import { indentOf } from "../text/position.ts";
import type { Code, Value } from "../text/snippet.ts";
import { elementName, valueName } from "./names.ts";
import type { Passage } from "./negation.ts";
import type { Captures, Reading } from "./reading.ts";
import { zeroValues } from "./zero_values.ts";

/** Names are suggested from the ends of a longer receiver, since its middle is a callback's body. */
const MAX_NAMED = 2000;

export function codeOf(view: View, { span, change }: Passage): Code {
  const { startIndex, endIndex } = span;
  const text = change
    ? view.text.slice(startIndex, change.startIndex) + change.text +
      view.text.slice(change.endIndex, endIndex)
    : view.slice(span);
  return {
    text,
    indent: indentOf(view.slice(view.lineAt(startIndex))),
    isFixed(offset) {
      const isPast = change && startIndex + offset >= change.startIndex;
      const at = isPast ? endIndex - (text.length - offset) : startIndex + offset;
      return view.language.facts.strings.includes(literalAt(view, at + 1)?.type ?? "");
    },
  };
}

/** A capture, or else one of the variables that every template has. */
export function variable(
  name: string,
  captures: Captures,
  reading: Reading,
  document: Document,
): Value | undefined {
  const { view } = reading;
  if (Object.hasOwn(captures, name)) return codeOf(view, { span: captures[name] });
  const receiver = captures.receiver ? view.slice(captures.receiver) : "";
  switch (name) {
    case "name":
      return valueName(receiver.slice(0, MAX_NAMED), view.language);
    case "element":
      return elementName(receiver.slice(0, MAX_NAMED), view.language);
    case "index":
      return indexName(reading);
    case "zero_values":
      return zeroValues(reading, document, /^[\w.]+$/.test(receiver) ? receiver : "err");
  }
}

/** The first of i, j and k that neither the receiver's line nor a header around it uses. */
function indexName({ view, end }: Reading): string {
  const starts = [end, ...view.path(end - 1, end).slice(0, -1).map((node) => node.startIndex)];
  const used = starts.map((start) => view.slice(view.lineAt(start))).join("\n");
  return ["i", "j", "k"].find((name) => !new RegExp(`\\b${name}\\b`).test(used)) ?? "index";
}
