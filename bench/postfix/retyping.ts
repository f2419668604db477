/** Types real loops and lengths again with `.for` and `.len`, with no server and with one. */

import { dirname } from "node:path";
import type { Call } from "../../denops/sprig/base/call.ts";
import { Document } from "../../denops/sprig/text/document.ts";
import { corpus, readLines } from "../corpus.ts";
import { printTable, seeded } from "../measure.ts";
import type { Options } from "../postfix.ts";
import { startServer } from "./server.ts";
import { share, typing } from "./typing.ts";

const MAX_LINES = 3000;
const SAMPLES_PER_FILE = 8;

/** A name, with any members, calls and indexes after it. */
const CHAIN = String.raw`(?<![\w.)\]?!])[A-Za-z_]\w*(?:\.\w+|\([^()]*\)|\[[^[\]]*\])*?`;

/** The group `of` is the receiver. A loop's pattern takes its whole line, and `each` its variables. */
const PATTERNS: Record<string, { for: string; len: string }> = {
  go: {
    // A loop over the indices or the keys alone is another template's.
    for: String.raw`for (?<each>\w+, \w+) := range (?<of>.+(?<!struct)) \{$`,
    len: String.raw`\blen\((?<of>${CHAIN})\)`,
  },
  java: {
    for: String
      .raw`for \([^;:]* (?<each>\w+) ?: (?<of>.+?)(?:\.entrySet\(\)|\.toCharArray\(\))?\)(?: \{)?$`,
    len: String.raw`(?<of>${CHAIN})\.(?:length\(\)|size\(\)|length\b)`,
  },
  c_sharp: {
    for: String.raw`foreach \(.* (?<each>\w+) in (?<of>.+)\)(?: \{)?$`,
    len: String.raw`(?<of>${CHAIN})\.(?:Length|Count)\b(?:\(\))?`,
  },
  typescript: {
    for: String.raw`for \((?:const|let) (?<each>\w+|\[[\w, ]+\]) of (?<of>.+)\) \{$`,
    len: String.raw`(?<of>${CHAIN})\.(?:length|size)\b(?!\(| [-+]?= )`,
  },
  rust: {
    for: String.raw`for &?(?<each>\w+|\([\w, &]+\)) in (?<of>.+) \{$`,
    len: String.raw`(?<of>${CHAIN})\.len\(\)`,
  },
};

/** A loop without its names and types: how many variables it has, and what it goes over. */
function shapeOf(pattern: string, line: string): string | undefined {
  const { each } = new RegExp(pattern).exec(line)?.groups ?? {};
  const source = / (?:range|in|of) (.*?)(?: \{)?$|: (.*?)(?: \{)?$/.exec(line)?.slice(1).join("");
  return each && `${each.split(",").length} ${source}`;
}

async function comesBack(
  document: Document,
  name: "for" | "len",
  line: number,
  match: RegExpExecArray,
  ask?: Call["ask"],
) {
  const { filetype } = document.options;
  const range = {
    start: { line, character: match.index },
    end: { line, character: match.index + match[0].length },
  };
  // A loop is typed above itself, so that its body stays in a block.
  const start = { line, character: 0 };
  const above = { start, end: start };
  const indent = document.line(line).slice(0, match.index);
  if (name === "for") document.replace(above, "\n");
  const typed = `${name === "for" ? indent : ""}${match.groups!.of}.`;
  const place = name === "for" ? above : range;
  // The server is asked at the dot, and the name is typed afterwards.
  if (ask) await typing(document, place, typed, () => {}, ask);
  const text = await typing(
    document,
    place,
    typed + name,
    (offers) => offers.find(({ label }) => label === name)?.edit?.text ?? "",
    ask,
  );
  if (name === "len") return text.replace(/^\(?(?:await |[&*])/, "") === match[0];
  document.replace({ start, end: { line: line + 1, character: 0 } }, "");
  const pattern = PATTERNS[filetype].for;
  return shapeOf(pattern, text.split("\n")[0]) === shapeOf(pattern, match[0]);
}

export async function retyping({ languages, seed, files, verbose }: Options): Promise<void> {
  const rows = [["Language", "`.for`", "`.len`", "`.for`, server", "`.len`, server"]];
  for (const filetype of languages.filter((each) => PATTERNS[each])) {
    const [paths, random] = [await corpus(filetype), seeded(seed)];
    using server = await startServer(filetype, dirname(paths[0]));
    const scores = [0, 1, 2, 3].map(() => ({ right: 0, all: 0 }));
    for (let count = 0; count < files && paths.length > 0;) {
      const [path] = paths.splice(random(paths.length), 1);
      const lines = readLines(path);
      if (lines.length > MAX_LINES) continue;
      const document = new Document(lines, { filetype });
      const before = scores[0].all + scores[1].all;
      for (const [column, name] of (["for", "len"] as const).entries()) {
        const pattern = new RegExp(PATTERNS[filetype][name]);
        const pool = lines.flatMap((text, line) => {
          const match = /^\s*(?:\/[/*]|\*)|[^\t -~]/.test(text) ? null : pattern.exec(text);
          const isCode = match &&
            !(name === "for" ? /\S/ : /["`]|\/\//).test(text.slice(0, match.index));
          return isCode ? [{ line, match }] : [];
        });
        for (let left = SAMPLES_PER_FILE; left > 0 && pool.length > 0; left--) {
          const [{ line, match }] = pool.splice(random(pool.length), 1);
          for (const ask of [undefined, ...server ? [server.askFor(path, document)] : []]) {
            const score = scores[column + (ask ? 2 : 0)];
            score.all++;
            if (await comesBack(document, name, line, match, ask)) score.right++;
            else if (verbose && (ask || !server)) console.log(`${path}:${line + 1} ${match[0]}`);
          }
        }
      }
      if (scores[0].all + scores[1].all > before) count++;
      document.close();
    }
    rows.push([filetype, ...scores.map(({ right, all }) => share(right, all) || "skipped")]);
  }
  printTable(rows);
}
