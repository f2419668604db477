/** Turns the matches of `sprig-references.scm` into plain data. docs/analysis.md describes it. */

import { boolean, list, object, oneOf, record, string } from "../../base/schema.ts";
import type { Language } from "../../syntax/language.ts";
import type { Match, Query, Span } from "../../syntax/query.ts";
import type { Node } from "../../syntax/runtime.ts";
import type { View } from "../../syntax/view.ts";
import { type Captured, namesIn, readMatches } from "./capture.ts";

/** `sprig-references.json`. */
const rulesSchema = object({
  /** Where a variable starts to be visible: after its declaration or its name, or with its scope. */
  starts: oneOf("declaration", "name", "scope"),
  /** Whether a second declaration in one scope makes a new variable, as Rust's `let` does. */
  shadows: boolean(false),
  /** Whether a variable's definition only assigns, if a scope around has that variable. */
  assigns_outward: boolean(false),
  /** Whether a name that nothing defines is a variable of its function, as in PHP. */
  undeclared: boolean(false),
  /** The kinds of definition that a plain name never means, as Java's methods. */
  separate: list(string()),
  /** The kinds that are local even at the top of a file, as Lua's `local` variables are. */
  always_local: list(string()),
  /** More `parts`, for the left side of an assignment. */
  targets: record(string()),
  /** The `parts` that lead from `a.b[c]` to `a`. */
  roots: record(string()),
});

export const referenceRules = (language: Language) => language.data("references", rulesSchema);

/** The patterns for references come after those for locals, so they can correct them. */
function queryOf(language: Language): Query | undefined {
  return language.memo("query references", () => {
    const isOwn = language.query("locals")?.captureNames.every((name) => !/^local\./.test(name));
    const files = ["locals", "references"].flatMap((name) => language.files(`sprig-${name}.scm`));
    const query = isOwn ? language.queryFrom(files) : undefined;
    return query?.captureNames.includes("reference") ? query : undefined;
  });
}

/** One occurrence of a name. */
export interface Use extends Span {
  name: string;
  reads: boolean;
  writes: boolean;
  /** Whether the variable may change through it: `&a`, `a.b = 1`, an argument by reference. */
  mayChange?: boolean;
  /**
   * Set where the spelling has a second meaning: a "field" (`{ a }`), an "import", a "format"
   * string (`"{a}"`), a "keyword" parameter, a "link" (`global a`, `use ($a)`), or a "string".
   */
  shorthand?: string;
  /** How to write the shorthand for another name, such as "$key: $name". Without it, one cannot. */
  longhand?: string;
  /** Why it may be something other than a use of this name. */
  doubt?: string;
  isType?: boolean;
  /** It makes its scope share the variable of the scope around, or of the file. */
  link?: "outer" | "file";
}

/** A stretch of code that a capture marks as a whole. */
export interface Region extends Span {
  role: "outer" | "merged" | "opaque" | "dynamic" | "mentions";
  reason: string;
  /** It holds only if this name is defined as `is`, or is not defined as `is_not`. */
  condition?: { subject: Span; is?: string; is_not?: string };
}

export interface Uses extends Captured {
  /** By their offsets. */
  uses: Map<number, Use>;
  regions: Region[];
}

const REGIONS = ["outer", "merged", "opaque", "dynamic", "mentions"];

const spanOf = ({ startIndex, endIndex }: Span): Span => ({ startIndex, endIndex });

/** Nothing if the language has no data for references. */
export function captureUses(view: View, within?: Span): Uses | undefined {
  const matches = queryOf(view.language)?.matches(view.root, { within });
  if (!matches) return undefined;
  const found: Uses = { ...readMatches(view, matches), uses: new Map(), regions: [] };
  for (const { captures, settings } of matches) {
    const subject = captures.find(({ name }) => name === "subject")?.node;
    for (const { name, node } of captures) {
      if (!fitsText(view, node, settings)) continue;
      if (!REGIONS.includes(name)) note(view, found.uses, name, node, settings);
      else {
        found.regions.push({
          ...spanOf(node),
          role: name as Region["role"],
          reason: settings.reason ?? `\`${view.slice(subject ?? node)}\` can reach it by its name`,
          condition: subject && { ...settings, subject: spanOf(subject) },
        });
      }
    }
  }
  return found;
}

/** Tests `(#set! before …)` and `(#set! after …)`, which serve where there are only tokens. */
function fitsText(view: View, node: Node, { before, after }: Match["settings"]): boolean {
  if (!before && !after) return true;
  const { startIndex: start, endIndex: end } = node;
  return new RegExp(`(?:${before ?? ""})\\s*$`).test(
    view.text.slice(Math.max(0, start - 80), start),
  ) &&
    new RegExp(`^\\s*(?:${after ?? ""})`).test(view.text.slice(end, end + 80));
}

function note(
  view: View,
  uses: Map<number, Use>,
  capture: string,
  node: Node,
  settings: Match["settings"],
): void {
  const { targets, roots } = referenceRules(view.language);
  const { shorthand, longhand, doubt, within, sigil = "" } = settings;
  const amend = (leaves: Node[], facts: Partial<Use>) => {
    for (const { startIndex } of leaves) Object.assign(uses.get(startIndex) ?? {}, facts);
  };
  const add = (span: Span, facts: Partial<Use>) => {
    const name = sigil + view.slice(span);
    uses.set(span.startIndex, { ...span, name, reads: true, writes: false, ...facts });
  };
  switch (capture) {
    case "reference":
    case "reference.type":
      if (!within) return add(spanOf(node), { isType: capture !== "reference" });
      for (const { indices } of view.slice(node).matchAll(new RegExp(within, "dgu"))) {
        const [startIndex, endIndex] = (indices![1] ?? []).map((at) => node.startIndex + at);
        if (endIndex) add({ startIndex, endIndex }, { shorthand, longhand, doubt });
      }
      return;
    case "ignore":
      for (const leaf of node.childCount ? namesIn(view, node) : [node]) {
        uses.delete(leaf.startIndex);
      }
      return;
    case "write":
    case "update":
      amend(namesIn(view, node, { ...targets, ...roots }), { mayChange: true });
      return amend(namesIn(view, node, targets), {
        writes: true,
        reads: capture === "update",
        mayChange: false,
      });
    case "change":
      return amend(namesIn(view, node, roots), { mayChange: true });
    case "shorthand":
      return amend(node.childCount ? namesIn(view, node) : [node], { shorthand, longhand });
    case "doubtful":
      return amend([node], { doubt });
    case "link.outer":
    case "link.file":
      return amend(namesIn(view, node), {
        link: capture === "link.file" ? "file" : "outer",
        shorthand: "link",
        longhand: "$name",
      });
  }
}
