/**
 * Retypes real functions with no line-end marks, and counts those that come out the same.
 *
 * - `functions` ends every line with Enter. The text above a function is there, and the text below
 *   it is not.
 * - `autopairs` types as people do: a plugin writes the closing brackets, each block is left by Esc,
 *   and no closing word is typed. The rest of the file is there.
 */

import { createWorkspace } from "../../denops/sprig/app/config.ts";
import { detachedCall } from "../../denops/sprig/base/call.ts";
import type { Workspace } from "../../denops/sprig/engine/workspace.ts";
import { CLOSERS, mask } from "../../denops/sprig/punctuation/nesting.ts";
import { rulesOf } from "../../denops/sprig/punctuation/rules.ts";
import type { Node } from "../../denops/sprig/syntax/runtime.ts";
import { Scope } from "../../denops/sprig/syntax/scope.ts";
import type { View } from "../../denops/sprig/syntax/view.ts";
import { Document } from "../../denops/sprig/text/document.ts";
import { indentOf } from "../../denops/sprig/text/position.ts";
import { printTable, seeded } from "../measure.ts";
import { Keyboard } from "./keyboard.ts";
import { documents, lastToken, MARK_LANGUAGES, optionsOf, share } from "./support.ts";

const FUNCTIONS_PER_FILE = 5;
const [MIN_LINES, MAX_LINES] = [4, 80];
const FUNCTIONS = [
  ...["function_definition", "function_declaration", "function_item", "arrow_function"],
  ...["method", "method_declaration", "method_definition", "constructor_declaration"],
];
/** For languages with no node for a whole function. */
const BLOCKS = ["rule_set", "object", "function_body", "do_block"];
/** They get closing words, and no marks. */
const WORD_LANGUAGES = ["bash", "elixir", "julia", "vim"];

interface Sample {
  start: number;
  /** The lines without their marks. */
  lines: string[];
  /** The same, with strings and comments masked. */
  masked: string[];
  closingWord: RegExp;
}

function sample(
  whole: View,
  source: Document,
  random: (bound: number) => number,
  isPaired: boolean,
) {
  const rules = rulesOf(whole.language)!;
  const known = FUNCTIONS.filter((type) => whole.language.hasNodeType(type));
  const found = (whole.root.descendantsOfType(known.length > 0 ? known : BLOCKS) as Node[])
    .filter((node) => !isPaired || !node.hasError)
    .map(({ startPosition, endPosition }) => [startPosition.row, endPosition.row + 1])
    .filter(([start, end]) => end - start >= MIN_LINES && end - start <= MAX_LINES);
  return Array.from({ length: Math.min(FUNCTIONS_PER_FILE, found.length) }, (): Sample => {
    const [[start, end]] = found.splice(random(found.length), 1);
    const lines = source.lines.slice(start, end).map((text, at) => {
      const token = rules.query && lastToken(whole, start + at);
      // No key could know of a mark that starts its line, and no Enter follows the last line.
      const stays = !token?.mark || token.column === indentOf(text).length ||
        !isPaired && at === end - start - 1;
      return stays ? text : text.slice(0, token.column) + text.slice(token.column + 1);
    });
    const { bare } = mask(lines.join("\n"), rules);
    let offset = 0;
    const masked = lines.map(({ length }) => bare.slice(offset, (offset += length + 1) - 1));
    return { start, lines, masked, closingWord: rules.blocks.close };
  });
}

const depthChange = (char: string) => Number("([{".includes(char)) - Number(")]}".includes(char));

/** A function that shares a line with a bracket of the code around it cannot be typed by itself. */
function isBalanced({ masked }: Sample): boolean {
  let depth = 0;
  for (const char of masked.join("")) {
    depth += depthChange(char);
    if (depth < 0) return false;
  }
  return depth === 0;
}

/** Whether line `row` ends in a bracket whose partner starts a line. */
function opensSpreadPair(masked: string[], row: number): boolean {
  if (!/[([{]\s*(?:\|[^|]*\|)?$/.test(masked[row])) return false;
  let depth = 1;
  for (const line of masked.slice(row + 1)) {
    for (const [column, char] of [...line.trimStart()].entries()) {
      depth += depthChange(char);
      if (depth === 0) return column === 0;
    }
  }
  return false;
}

async function typeWithEnter(keyboard: Keyboard, { lines }: Sample): Promise<void> {
  for (const [at, text] of lines.entries()) {
    if (at > 0) await keyboard.enter(indentOf(text));
    await keyboard.type(text.trimStart());
  }
}

async function typeWithPairs(keyboard: Keyboard, { lines, masked, closingWord }: Sample) {
  const { document } = keyboard;
  let isInserting = true;
  for (const [at, text] of lines.entries()) {
    const indent = indentOf(text);
    const code = masked[at].slice(indent.length);
    const word = code.search(closingWord) === 0 ? /^\w+/.exec(code)![0] : "";
    let column = indent.length;
    if (at > 0 && (word || /^[)\]}]/.test(code) && !keyboard.after.startsWith(code[0]))) {
      // The closer is on the next line already, unless sprig has failed to write it.
      if (isInserting) await keyboard.escape();
      const line = keyboard.cursor.line + 1;
      const written = document.line(line).trimStart();
      if (!written.startsWith(word || code[0])) return;
      document.splice(line, line + 1, [indent + written]);
      const closers = written.replace(/[;,:]$/, "");
      while (
        column - indent.length < closers.length && text[column] === closers[column - indent.length]
      ) column++;
      const isPast = column - indent.length === closers.length;
      keyboard.cursor = { line, character: isPast ? indent.length + written.length : column };
      isInserting = column < text.length || !isPast;
    } else if (at > 0 && !isInserting) {
      keyboard.cursor = document.clamp({ ...keyboard.cursor, character: Infinity });
      keyboard.insert(`\n${indent}`);
      isInserting = true;
    } else if (at > 0) {
      // People break a list whose closer does not start a line without spreading the pair.
      const isSpread = keyboard.after !== "" && !/^[)\]}]/.test(code) &&
        opensSpreadPair(masked, at - 1);
      await keyboard.enter(indent, isSpread ? `\n${indentOf(lines[at - 1])}` : "");
      keyboard.reindent(indent);
    }
    for (; column < text.length; column++) {
      const char = masked[at][column];
      if (")]}".includes(char) && keyboard.after.startsWith(char)) keyboard.cursor.character++;
      else {
        await keyboard.type(text[column]);
        if ("([{".includes(char)) keyboard.insert("", CLOSERS[char]);
      }
    }
  }
  if (isInserting) await keyboard.escape();
}

/** The lines that stand in the function's place once it has been typed. */
async function retyped(workspace: Workspace, source: Document, sample: Sample, isPaired: boolean) {
  const { start, lines } = sample;
  const indent = indentOf(lines[0]);
  const below = isPaired ? source.lines.slice(start + lines.length) : [];
  const document = new Document(
    [...source.lines.slice(0, start), indent, ...below],
    source.options,
  );
  const cursor = { line: start, character: indent.length };
  // As in an editor, the first parse is of the file as it was opened.
  await workspace.at(document, cursor, detachedCall(), () => {});
  const keyboard = new Keyboard(workspace, document, cursor, { blocks: isPaired });
  await (isPaired ? typeWithPairs : typeWithEnter)(keyboard, sample);
  document.close();
  return document.lines.slice(start, document.lines.length - below.length);
}

export async function run(args: string[], isPaired = false): Promise<void> {
  const { verbose, seed, files, languages } = optionsOf(args, [
    ...MARK_LANGUAGES,
    ...isPaired ? WORD_LANGUAGES : [],
  ]);
  const workspace = createWorkspace((_, text) => console.error(text));
  const rows = [["Language", "Functions", "Identical"]];
  for (const filetype of languages) {
    const random = seeded(seed);
    let [functions, same] = [0, 0];
    for await (const source of documents(filetype, files, random)) {
      const syntax = (await workspace.syntaxOf(source))!;
      const samples = await Scope.run(async (scope) =>
        sample(await syntax.whole(scope), source, random, isPaired)
      );
      for (const each of isPaired ? samples.filter(isBalanced) : samples) {
        const { start, lines } = each;
        const result = await retyped(workspace, source, each, isPaired);
        const fault = [...lines, ""].findIndex((_, at) =>
          result[at] !== (at < lines.length ? source.line(start + at) : undefined)
        );
        functions++;
        same += Number(fault < 0);
        if (!verbose || fault < 0) continue;
        const row = start + fault;
        const around = [
          source.line(row - 1),
          `${JSON.stringify(result[fault])}, not ${JSON.stringify(source.line(row))}`,
          source.line(row + 1),
        ];
        console.log(`${source.options.path}:${row + 1}\n${around.join("\n")}`);
      }
    }
    rows.push([filetype, `${functions}`, share(same, functions)]);
  }
  printTable(rows);
}
