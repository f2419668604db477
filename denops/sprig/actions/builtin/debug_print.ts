/** `debug_print` adds a marked print of a variable. On such a print, it deletes them all. */

import type { Place } from "../../engine/place.ts";
import { quoted } from "../../rewrite/quoted.ts";
import { refuse } from "../../rewrite/refusal.ts";
import { merged } from "../../rewrite/rewrite.ts";
import { settle, toEdit } from "../../rewrite/settle.ts";
import { codeEnd, commentAfter, covers, startsLine } from "../../syntax/nodes.ts";
import type { Span } from "../../syntax/query.ts";
import type { Node } from "../../syntax/runtime.ts";
import type { View } from "../../syntax/view.ts";
import { typesOf, widen } from "../context.ts";
import { actionData } from "../data.ts";
import { alwaysJumps, coreOf, statementsOf } from "../flow/statements.ts";
import type { NodeAction, PlaceAction, Rewrite, Site } from "../types.ts";
import { written } from "../writing.ts";

const MARK = "sprig:debug";

export const debugPrint: NodeAction = {
  name: "debug_print",
  title: "Print for debugging",
  match: ["@name", "@declarator", "@assignment", "@call"],
  on: ["name", "target", "callee"],
  async propose(site) {
    const { place, data } = site;
    if (data.debug_print.length === 0) return undefined;
    if (isMarked(place, place.position.line)) {
      await widen(site, await place.tree!.syntax.whole(place.scope));
      return cleared(place, site.view);
    }
    const { view, node, ancestors, roles, habits, captures } = site;
    const isName = roles.is(node, "name");
    let value = isName
      ? node
      : roles.is(node, "call")
      ? undefined
      : captures.name ?? captures.target;
    const [parent] = ancestors;
    if (isName && roles.part(parent, "name")?.id === node.id && roles.is(parent, "member")) {
      value = parent;
    }
    const isCallee = ["callee", "name"].some((part) =>
      roles.is(parent, "call", "function") && roles.part(parent, part)?.id === value?.id
    );
    if (!value || isCallee || !roles.is(value, "name", "member")) return undefined;

    const { at, anchor, isAfter } = slotFor(site, value);
    const fitting = data.debug_print.filter(({ file }) =>
      !file || place.document.lines.some((line) => file.test(line))
    );
    const [type] = fitting.some((each) => each.type) ? await typesOf(site, value) : [];
    const form = fitting.find((each) => each.type?.test(type?.form ?? "") ?? true)!.body;
    const print = habits.terminator ? form : form.replace(/;(?= +\S+ \$mark)/, "");
    const body = isAfter ? `\n${print}` : `${print}\n`;
    const text = view.slice(value);
    const label = text.replace(/["'\\{}%\s]/g, "");
    const template = { startIndex: at, endIndex: at, anchor, body };
    return {
      ...written(site, [template], { label, value: text, mark: MARK }),
      title: `Print ${quoted(site, value)} for debugging`,
    };
  },
};

/** After the statement that sets `value`, first in the body that gets it, or else before its use. */
function slotFor(site: Site, value: Node): { at: number; anchor: number; isAfter: boolean } {
  const { view, node, ancestors, roles } = site;
  const path = [node, ...ancestors];
  const has = (owner: Node, part: string) =>
    roles.parts(owner, part).some((each: Span) => covers(each, value));
  const depth = path.findIndex((_, at) => roles.is(path[at + 1], "block"));
  const inside = depth < 0 ? path : path.slice(0, depth + 1);
  const owner = inside.find((each) => has(each, "parameters") || has(each, "variable"));
  const statement = owner ? statementsOf(site, roles.part(owner, "body"))[0] : path[depth];
  if (!statement || !startsLine(view, statement.startIndex)) {
    refuse("there is no line of its own for a print");
  }
  const anchor = statement.startIndex;
  const isSet = !owner && !roles.is(statement, "if", "loop", "switch") &&
    !alwaysJumps(site, [statement]) &&
    inside.some((each) =>
      has(each, "target") || has(each, "declarator") && !inside.some((one) => has(one, "value")) ||
      roles.is(each, "declarator") && has(each, "name")
    );
  const isDocstring = owner && roles.is(coreOf(site, statement), "string");
  if (!isSet && !isDocstring) return { at: anchor, anchor, isAfter: false };
  const end = codeEnd(statement);
  const { endIndex } = view.lineAt(end);
  const isLast = !view.text.slice(end, endIndex).trim() ||
    (commentAfter(view, end)?.endIndex ?? 0) >= endIndex;
  return isLast
    ? { at: endIndex, anchor, isAfter: true }
    : refuse("other code follows on its line");
}

/** Whether a line is a print as the language's forms write it, whatever has been added to it. */
function isMarked({ document, tree }: Place, row: number): boolean {
  const line = document.line(row).trim();
  return line.endsWith(` ${MARK}`) &&
    actionData(tree!.language).debug_print.some(({ body }) =>
      line.startsWith(/^[\w.:!]+/.exec(body)![0])
    );
}

/** Deletes the marked lines of `whole`, which is all of the document. */
function cleared(place: Place, whole: View): Rewrite {
  const { lines } = place.document;
  const rows = [...lines.keys()].filter((row) => isMarked(place, row));
  if (rows.length === 0) refuse("the file has no debug prints");
  const firstKept = lines.findIndex((_, row) => !rows.includes(row));
  const deletions = rows.map((line) => {
    const { startIndex, endIndex } = whole.lineAt(whole.offset({ line, character: 0 }));
    // The last line has no line break of its own, so each takes the one before it if it can.
    return line < firstKept
      ? { startIndex, endIndex: endIndex + 1, text: "" }
      : { startIndex: Math.max(0, startIndex - 1), endIndex, text: "" };
  });
  const title = `Clear ${rows.length} debug print${rows.length > 1 ? "s" : ""}`;
  return { ...merged(whole, deletions), title };
}

export const clearDebugPrints: PlaceAction = {
  name: "clear_debug_prints",
  title: "Clear debug prints",
  unlisted: true,
  async run(place) {
    const whole = await place.tree!.syntax.whole(place.scope);
    return { edit: toEdit(place, whole, settle(whole, [cleared(place, whole)])) };
  },
};
