/** What the variables of a body stand for. */

import { isSuggestible } from "../analysis/facts.ts";
import { freshName } from "../analysis/scopes/fresh.ts";
import { variableRules } from "../analysis/variables.ts";
import type { Variable } from "../rewrite/render.ts";
import type { Fit } from "./match.ts";
import { elementNames, valueNames } from "./names.ts";
import type { Reading } from "./reading.ts";
import type { Site } from "./site.ts";
import { zeroValues } from "./zero_values.ts";

/** Names are suggested from the start of a longer receiver, since the rest is a callback's body. */
const MAX_NAMED = 2000;
/** A line that names a variable for the block below it. */
const HEADER = /^\s*(?:for|foreach|rescue|except)\b|\bcatch\b/;

/** A capture, or else one of the variables that every template has. */
export function variable(name: string, fit: Fit, site: Site): Variable | undefined {
  const { captures, reading } = fit;
  if (Object.hasOwn(captures, name)) return { span: captures[name] };
  const type = () => site.typeOf(reading, captures.receiver);
  switch (name) {
    case "type":
      return type()?.text ?? "";
    case "element_type":
      return type()?.element?.text ?? "";
    case "key_type":
      return type()?.key?.text ?? "";
    case "zero_values": {
      const receiver = receiverText(fit);
      return zeroValues(reading, site, /^[\w.]+$/.test(receiver) ? receiver : "err");
    }
  }
  return reading.memo(`$${name} ${captures.receiver?.id}`, () => newName(name, fit, site));
}

function receiverText({ captures: { receiver }, reading }: Fit): string {
  return receiver ? reading.view.slice(receiver).slice(0, MAX_NAMED) : "";
}

function newName(variable: string, fit: Fit, site: Site): string | undefined {
  const { language } = fit.reading.view;
  const { sigil } = variableRules(language);
  const reserved = { has: (name: string) => !isSuggestible(language, name) };
  if (variable === "name") {
    const candidates = valueNames(receiverText(fit), language);
    return freshName(candidates, (name) => site.isFree(sigil + name), reserved);
  }
  const candidates = variable === "element"
    ? elementNames(receiverText(fit), language)
    : variable === "index"
    ? ["i", "j", "k", "index"]
    : /^free_(\w+)$/.exec(variable)?.slice(1);
  return candidates &&
    freshName(candidates, (name) => isFreeInBlock(sigil + name, fit, site), reserved);
}

/** For the variable of a new, empty block. It may have the name of another loop's that has ended. */
function isFreeInBlock(name: string, fit: Fit, site: Site): boolean {
  const { document } = site.context;
  const use = new RegExp(`(?<![\\w$]|\\w\\.|->)${name.replace("$", "\\$")}(?!\\w)`);
  return !use.test(headersAround(fit.reading)) && !use.test(receiverText(fit)) &&
    site.definitionsOf(name).every((line) => HEADER.test(document.line(line)));
}

/** The receiver's line, and the first line of each node around it. */
function headersAround(reading: Reading): string {
  const { view, end } = reading;
  return reading.memo("headers", () => {
    const starts = [end, ...view.path(end - 1, end).slice(0, -1).map((node) => node.startIndex)];
    return starts.map((start) => view.slice(view.lineAt(start))).join("\n");
  });
}
