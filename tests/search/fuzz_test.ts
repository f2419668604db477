import assert from "node:assert/strict";
import { completions } from "../../denops/sprig/search/complete.ts";
import { planOf } from "../../denops/sprig/search/plan.ts";
import { SearchError } from "../../denops/sprig/search/term.ts";
import { seeded, workspaceFor } from "../support/engine.ts";
import { search } from "./support.ts";

const LINES = [
  "string in any | group_by(text) | values | filter(count | ge(2)) | flatten | print(dump)",
  '(pair key: (_) @k value: [(number) (array (_)*)] @v (#match? @k "^.a")) @p | replace("@k: [@v]")',
  "number in not (path(*.c) or buffer(1, 2)) and filetype(json) | sort_by(line) | first | text",
  "(array . (_)+ @x) ; note\n | filter_map(some_if(not match('\\v(a|1)+') or @x | type)) | count",
  'array | map(text) | group_by(eq("\\"")) | keys | yank(a, display)',
];
const ODD = [
  "\0",
  "\n",
  "\\",
  "é",
  "😀",
  "\ud800",
  "@@",
  "@{",
  "#",
  "!",
  "?",
  "_",
  "__proto__",
  "-1",
];
const TOKENS = [...LINES.flatMap(tokensOf), ...ODD];
const ROUNDS = Number(Deno.env.get("SPRIG_FUZZ_ROUNDS") ?? 3000);

function tokensOf(line: string): string[] {
  return line.match(/\w+|[^]/g);
}

function mutated(below: (bound: number) => number): string {
  const tokens = tokensOf(LINES[below(LINES.length)]);
  for (let edits = 1 + below(3); edits > 0; edits--) {
    const added = Array.from({ length: below(3) }, () => TOKENS[below(TOKENS.length)]);
    tokens.splice(below(tokens.length + 1), below(4), ...added);
  }
  return tokens.join("");
}

function isExplained(error: unknown, line: string): void {
  assert(error instanceof SearchError, `${JSON.stringify(line)}: ${error.stack}`);
  assert(error.at.offset >= 0 && error.at.offset <= line.length, JSON.stringify(line));
}

Deno.test("a mangled line runs, or is an error with a column, and completes", async () => {
  const [random, workspace] = [seeded(7), await workspaceFor()];
  let ran = 0;
  for (let round = 0; round < ROUNDS; round++) {
    const [line, notes] = [mutated(random), []];
    await search(line, { "a.json": '{"a": [1, "a", []], "b": 2}' }, { notes })
      .then(() => ran++, (error) => isExplained(error, line));
    assert.doesNotMatch(notes.join(), /crashed/, JSON.stringify(line));
    completions(line.slice(0, random(line.length + 1)), { workspace, values: {} });
  }
  assert(ran > ROUNDS / 50, `only ${ran} lines ran`);
});

Deno.test("a huge or deep line overflows no stack", async () => {
  const workspace = await workspaceFor();
  for (const head of ["", "a in ", "a | filter(", "a | replace('"]) {
    for (
      const unit of ["(", "[", "not ", "map(", '"', "\\", " ", "@@", "any or ", "(a) ", ";", "a|"]
    ) {
      const line = head + unit.repeat(20_000);
      try {
        planOf(line, workspace);
      } catch (error) {
        isExplained(error, line);
      }
    }
  }
});
