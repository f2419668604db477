/**
 * Types `.par` after real expressions, and counts how often exactly that expression is wrapped.
 * The expressions are chosen from a parse of the untouched file, by node types and not by sprig's
 * queries.
 */

import { createWorkspace } from "../../denops/sprig/app/config.ts";
import { detachedCall } from "../../denops/sprig/base/call.ts";
import { complete } from "../../denops/sprig/completion/complete.ts";
import { postfixItems } from "../../denops/sprig/postfix/items.ts";
import type { Node } from "../../denops/sprig/syntax/runtime.ts";
import { Scope } from "../../denops/sprig/syntax/scope.ts";
import type { View } from "../../denops/sprig/syntax/view.ts";
import { Document } from "../../denops/sprig/text/document.ts";
import {
  advance,
  comparePositions,
  indentOf,
  type Range,
} from "../../denops/sprig/text/position.ts";
import { corpus, readLines } from "../corpus.ts";
import { percentile, printTable, seeded } from "../measure.ts";
import type { Options } from "../postfix.ts";
import { share } from "./typing.ts";

const SAMPLES_PER_FILE = 10;
const MAX_LINES = 6000;

/** Calls, members, indexes and the like, each of which is one operand. */
const CHAINS = `call call_expression function_call function_call_expression invocation_expression
  method_invocation member_call_expression scoped_call_expression macro_invocation
  attribute field_expression field_access member_expression member_access_expression
  selector_expression dot_index_expression subscript subscript_expression array_access
  element_access_expression element_reference index_expression bracket_index_expression
  object_creation_expression new_expression try_expression
  navigation_expression chain access_call builtin_function constructor_expression`.split(/\s+/);
/** These count only where they are surely values: as children of `HOLDERS`. */
const LEAVES = `identifier variable_name instance_variable string string_literal
  interpreted_string_literal parenthesized_expression simple_identifier line_string_literal`.split(
  /\s+/,
);
const HOLDERS = `arguments argument_list argument binary_expression binary_operator binary
  comparison_operator return_statement return_expression expression_list value_argument
  additive_expression equality_expression`.split(/\s+/);
/** Nothing in these is a value that can be wrapped. */
const NOT_VALUES =
  /^(?:ERROR|type|decorator|global_attribute|variable_list|unset_statement)$|attribute_(?:item|list)|import|_pattern|type_|_type/;

/** How much of the line is gone when `.par` is typed. Nothing if the case does not apply. */
const MODES: Record<string, (rest: string) => string | undefined> = {
  "As written": (rest) => rest,
  "No terminator": (rest) => /^[)\]]*;\s*$/.test(rest) ? rest.replace(";", "") : undefined,
  "Brackets open": (rest) => /^[)\]]+;?\s*$/.test(rest) ? "" : undefined,
};

/** A `return` statement is typed again as its value and `.return`, and must come back. */
const RETURNS = "`.return`";

export async function receivers({ languages, seed, files, verbose }: Options): Promise<void> {
  const workspace = createWorkspace();
  const times = { par: [] as number[], dot: [] as number[] };
  const timed = (into: number[]) => async (context: Parameters<typeof postfixItems>[0]) => {
    void context.tree?.region;
    const began = performance.now();
    const items = (await postfixItems(context))
      .map((item) => ({
        ...item,
        edit: typeof item.edit === "function" ? item.edit() : item.edit,
      }));
    into.push(performance.now() - began);
    return items;
  };
  let source = timed([]);
  await workspace.configure({ completion: { default: (context: never) => source(context) } });

  const rows = [["Language", ...Object.keys(MODES), RETURNS, "`.par`, ms", "`.`, ms"]];
  for (const filetype of languages) {
    const [paths, random] = [await corpus(filetype), seeded(seed)];
    const scores = [...Object.keys(MODES), RETURNS].map(() => ({ right: 0, all: 0 }));
    [times.par, times.dot] = [[], []];
    for (let count = 0; count < files;) {
      const path = paths[random(paths.length)];
      const lines = readLines(path);
      if (lines.length > MAX_LINES) continue;
      const document = new Document(lines, { filetype });
      const syntax = (await workspace.syntaxOf(document))!;
      // Compiling these for a large grammar would count as a source that hangs.
      for (const name of ["postfix", "locals", "types"]) syntax.language.query(name);
      const [ranges, results] = await Scope.run(async (scope) => {
        const whole = await syntax.whole(scope);
        return [operands(whole), returned(whole)];
      });
      count += ranges.length > 0 ? 1 : 0;

      let typings = 0;
      /** Replaces the lines of `range` by `head` and `rest`, and completes between the two. */
      const type = async ({ start, end }: Range, head: string, rest: string, into: number[]) => {
        // Every third time the file is opened as it is now, so that no sound tree of it is known.
        const buffer = ++typings % 3 ? document : new Document(lines, { filetype });
        buffer.splice(start.line, end.line + 1, (head + rest).split("\n"));
        source = timed(into);
        const cursor = advance({ line: start.line, character: 0 }, head);
        const offers = await workspace.at(buffer, cursor, detachedCall(), (place) => {
          return complete(place, { manual: false, menu: "builtin" });
        });
        if (buffer !== document) buffer.close();
        else buffer.splice(start.line, end.line + 1, lines.slice(start.line, end.line + 1));
        return offers?.[0]?.edit;
      };
      const judge = (column: number, isRight: boolean, { end }: Range, shown: string) => {
        scores[column].all++;
        if (isRight) scores[column].right++;
        else if (verbose) console.log(`${path}:${end.line + 1}\n  ${shown.trim()}`);
      };
      const sample = (pool: Range[]) =>
        Array.from({ length: SAMPLES_PER_FILE }, () => pool.splice(random(pool.length), 1)).flat();

      for (const [column, cut] of Object.values(MODES).entries()) {
        const restOf = ({ end }: Range) => cut(lines[end.line].slice(end.character));
        for (const range of sample(ranges.filter((range) => restOf(range) !== undefined))) {
          const head = document.slice({ ...range, start: { ...range.start, character: 0 } });
          const edit = await type(range, `${head}.par`, restOf(range)!, times.par);
          if (random(5) === 0) await type(range, `${head}.`, restOf(range)!, times.dot);
          const isRight = edit?.text === `(${document.slice(range)})` &&
            comparePositions(edit.range.start, range.start) === 0;
          judge(column, isRight, range, `${head}.par‸${restOf(range)}`);
        }
      }
      for (const range of sample(results)) {
        const value = document.slice(range);
        const head = `${indentOf(lines[range.start.line])}${value}.return`;
        const edit = await type(range, head, "", []);
        judge(scores.length - 1, edit?.text.replace(/;$/, "") === `return ${value}`, range, head);
      }
      document.close();
    }
    rows.push([
      filetype,
      ...scores.map(({ right, all }) => share(right, all)),
      ...[times.par, times.dot].map((each) =>
        [50, 95].map((rank) => percentile(each, rank).toFixed(1)).join(" / ")
      ),
    ]);
  }
  printTable(rows);
}

/** Those in statements that parse without an error. */
export function operands(view: View): Range[] {
  const found: Range[] = [];
  const pending: Node[] = [view.root];
  for (let parent = pending.pop(); parent; parent = pending.pop()) {
    for (const node of parent.namedChildren as Node[]) {
      if (NOT_VALUES.test(node.type) || /^require\w* ['"]/.test(view.slice(node))) continue;
      // Swift's attributes, Elixir's typespecs and Zig's signatures.
      const isSignature = view.language.name === "zig" && node.type === "parameters";
      const mark = node.type === "attribute" ? /^@/ : /^@(?:spec|typep?|callback)\b/;
      if (isSignature || node.type !== "source" && mark.test(view.slice(node))) continue;
      if (node.hasError && /(?:expression_statement|declaration)$/.test(node.type)) {
        if (!view.slice(node).includes("{")) continue;
      }
      if (node.childCount > 0) pending.push(node);
      if (!parent.hasError && isOperand(view, node, parent)) found.push(view.range(node));
    }
  }
  return found;
}

/** The values of the `return` statements that have their lines to themselves. */
export function returned(view: View): Range[] {
  const types = ["return_statement", "return_expression", "return", "control_transfer_statement"];
  return (view.root.descendantsOfType(types) as Node[]).flatMap((node) => {
    const value = node.namedChildCount === 1 && !node.hasError && node.namedChild(0);
    if (!value) return [];
    const before = view.text.slice(view.lineAt(node.startIndex).startIndex, value.startIndex);
    const after = view.text.slice(value.endIndex, view.lineAt(value.endIndex).endIndex);
    return /^\s*return $/.test(before) && /^;?$/.test(after) ? [view.range(value)] : [];
  });
}

function isOperand(view: View, node: Node, parent: Node): boolean {
  const after = view.text.slice(node.endIndex, node.endIndex + 8);
  // The target of an assignment, or the label of an argument.
  if (/^\s*(?:(?:[-+*/%^|&:.?]*|<<|>>)=(?![=>])|:(?!:)\s*\S)/.test(after) && !/^ :/.test(after)) {
    return false;
  }
  if (/^[\w, ]* :=/.test(view.text.slice(node.endIndex, node.endIndex + 80))) return false;
  // The name of a function or a tag, a part of a PHP string, or the string of Lua's `f "x"`.
  if (/^(?:encapsed_string|function_declaration|jsx_.*_element)$/.test(parent.type)) return false;
  if (parent.type === "arguments" && view.text[parent.startIndex] !== "(") return false;
  // It is no receiver without the `await`, `&`, `*` or `<-` before it.
  const prefix = view.slice({ startIndex: parent.startIndex, endIndex: node.startIndex });
  if (/^(?:(?:co_)?await |try[?!]? |&mut |[&*]|<-)$/.test(prefix)) return false;
  // The right side of Elixir's pipe, an attribute's name, or a `try` that is no suffix.
  if (/\|>\s+$|^@$/.test(prefix) || /^try\b/.test(view.slice(node))) return false;
  if (LEAVES.includes(node.type)) return HOLDERS.includes(parent.type);
  // Ruby's `puts x` ends in an operand of its own.
  const list = node.childForFieldName("arguments") ?? node.namedChild(1);
  const isCommand = /^argument(?:s|_list)$/.test(list?.type ?? "") &&
    view.text[list!.startIndex] !== "(";
  return CHAINS.includes(node.type) && !isCommand;
}
