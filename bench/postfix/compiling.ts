/** Expands every template that is offered on a receiver of each declared type, and compiles it. */

import { Document } from "../../denops/sprig/text/document.ts";
import { type Edit, replacementsOf } from "../../denops/sprig/text/edit.ts";
import { advance } from "../../denops/sprig/text/position.ts";
import { printTable } from "../measure.ts";
import type { Options } from "../postfix.ts";
import { compile, COMPILED_LANGUAGES, isBeyondCompiler } from "./compilers.ts";
import { TYPED } from "./typed.ts";
import { share, typing } from "./typing.ts";

/** Where an expression template is tried, so that its value is used. */
const USES: Record<string, string> = {
  c: "(void)(§);",
  cpp: "(void)(§);",
  c_sharp: "object used = §;",
  go: "_ = §",
  java: "Object used = §;",
  typescript: "const used = §;",
  rust: "let used = §;",
};

/** Templates whose tab stop holds a name that the user must still write or declare. */
const UNFINISHED = /^(?:arg|call|append|fd)$/;

/** With names of its own. Rust's `Ok` and `Err`, and C++'s `decltype`, get the use that they need. */
const numbered = (text: string, id: number) =>
  text.replace(/\b([mA])0\b/, `$1${id}`).replace(/(?<=used = )Ok/, "$&::<_, ()>")
    .replace(/(?<=used = )Err/, "$&::<(), _>").replace("(void)(decltype", "sizeof(decltype");

function applied(document: Document, edit: Edit): string {
  const copy = new Document(document.lines);
  for (const { range, text } of replacementsOf(edit)) copy.replace(range, text);
  return copy.lines.join("\n");
}

/** By name, the file after each template that is offered at the `§` of `text`. */
async function expansions(filetype: string, text: string) {
  const at = advance({ line: 0, character: 0 }, text.slice(0, text.indexOf("§")));
  const document = new Document(text.replace("§", "").split("\n"), { filetype });
  const found = await typing(
    document,
    { start: at, end: at },
    "rows.",
    (offers) => new Map(offers.map(({ label, edit }) => [label, applied(document, edit!)])),
  );
  document.close();
  return found;
}

export async function compiling({ languages, verbose }: Options): Promise<void> {
  const rows = [["Language", "Compile", "Without those that need a name"]];
  for (const language of languages.filter((each) => COMPILED_LANGUAGES.includes(each))) {
    const { types, frame } = TYPED[language];
    const trials: { name: string; type: string; text: string }[] = [];
    for (const type of types) {
      const values = await expansions(language, frame(type, USES[language], 0));
      const statements = await expansions(language, frame(type, "§", 0));
      // A template that makes an expression is judged only as a value.
      const isStatement = (name: string) => !values.has(name) || /^(?:null|nn|if)$/.test(name);
      for (
        const [name, text] of [
          ...values,
          ...[...statements].filter(([name]) => isStatement(name)),
        ]
      ) {
        if (isBeyondCompiler(language, text)) continue;
        trials.push({ name, type, text: numbered(text, trials.length) });
      }
    }
    const faults = compile(language, trials.map(({ text }) => text));
    const judged = trials.map((trial, at) => ({ ...trial, fault: faults?.[at] }));
    const finished = judged.filter(({ name }) => !UNFINISHED.test(name));
    for (const { name, type, fault } of verbose ? finished : []) {
      if (fault) console.log(`${language}: .${name} on ${type}: ${fault}`);
    }
    const score = (some: typeof judged) =>
      faults ? share(some.filter(({ fault }) => !fault).length, some.length) : "skipped";
    rows.push([language, score(judged), score(finished)]);
  }
  printTable(rows);
}
