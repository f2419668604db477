/** What the variables of a body stand for. */

import type { Variable } from "../rewrite/render.ts";
import type { Captures } from "../rewrite/selector.ts";
import type { Document } from "../text/document.ts";
import { elementName, valueName } from "./names.ts";
import type { Reading } from "./reading.ts";
import { zeroValues } from "./zero_values.ts";

/** Names are suggested from the ends of a longer receiver, since its middle is a callback's body. */
const MAX_NAMED = 2000;

/** A capture, or else one of the variables that every template has. */
export function variable(
  name: string,
  captures: Captures,
  reading: Reading,
  document: Document,
): Variable | undefined {
  const { view } = reading;
  if (Object.hasOwn(captures, name)) return { span: captures[name] };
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
