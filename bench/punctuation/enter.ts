/** Takes the last mark off a line of real code, presses Enter, and counts what comes back. */

import { createWorkspace } from "../../denops/sprig/app/config.ts";
import { errorCost } from "../../denops/sprig/syntax/errors.ts";
import { Scope } from "../../denops/sprig/syntax/scope.ts";
import type { Syntax } from "../../denops/sprig/syntax/syntax.ts";
import { Document } from "../../denops/sprig/text/document.ts";
import { percentile, printTable, seeded } from "../measure.ts";
import { Keyboard } from "./keyboard.ts";
import { documents, lastToken, optionsOf, share } from "./support.ts";

const LINES_PER_FILE = 100;

type Kind = "required" | "optional" | "none";

class Tally {
  readonly all = { required: 0, optional: 0, none: 0 };
  readonly right = { required: 0, optional: 0, none: 0 };
  readonly times: number[] = [];
  strays = 0;

  add(kind: Kind, isRight: boolean, isStray: boolean, time: number): void {
    this.all[kind]++;
    this.right[kind] += Number(isRight);
    this.strays += Number(isStray);
    this.times.push(time);
  }

  row(name: string): string[] {
    const { all, right, times } = this;
    return [
      name,
      `${share(right.required, all.required)} of ${all.required}`,
      `${share(right.required + right.optional, all.required + all.optional)} of ${
        all.required + all.optional
      }`,
      `${share(all.none - right.none, all.none)} of ${all.none}`,
      String(this.strays),
      [50, 95].map((rank) => percentile(times, rank).toFixed(1)).join(" / "),
    ];
  }
}

/** A mark is required if the grammar finds more errors without it. */
function isRequired(syntax: Syntax, line: number, character: number): Promise<boolean> {
  return Scope.run(async (scope) => {
    const view = await syntax.window(scope, line);
    const at = view.offset({ line, character });
    return errorCost(view.edited({ startIndex: at, endIndex: at + 1, text: "" })) > errorCost(view);
  });
}

export async function run(args: string[]): Promise<void> {
  const { verbose, seed, files, languages } = optionsOf(args);
  const workspace = createWorkspace((_, text) => console.error(text));
  const rows = [[
    "Language",
    "Required",
    "All marks",
    "False marks",
    "Other lines",
    "ms (50 / 95%)",
  ]];
  const total = new Tally();
  for (const filetype of languages) {
    const [tally, random] = [new Tally(), seeded(seed)];
    for await (const document of documents(filetype, files, random)) {
      const syntax = (await workspace.syntaxOf(document))!;
      const unseen = [...document.lines.keys()];
      const samples = await Scope.run(async (scope) => {
        const whole = await syntax.whole(scope);
        return Array.from({ length: Math.min(LINES_PER_FILE, unseen.length) }).flatMap(() => {
          const [line] = unseen.splice(random(unseen.length), 1);
          const token = lastToken(whole, line);
          return token ? [{ line, ...token }] : [];
        });
      });
      for (const { line, mark, column } of samples) {
        const original = document.line(line);
        const bare = mark ? original.slice(0, column) + original.slice(column + 1) : original;
        const kind = !mark
          ? "none"
          : await isRequired(syntax, line, column)
          ? "required"
          : "optional";
        // A copy, so that its tree is one of the broken text, as after a pause in typing.
        const copy = new Document(document.lines.with(line, bare), document.options);
        const broken = (await workspace.syntaxOf(copy))!;
        await Scope.run(async (scope) => void await broken.whole(scope));
        const began = performance.now();
        const changes = await new Keyboard(workspace, copy, { line, character: bare.length })
          .enter();
        const time = performance.now() - began;
        const result = copy.line(line);
        const isStray = changes.some(({ range }) =>
          range.start.line !== line || range.end.line !== line
        );
        copy.close();
        for (const each of [tally, total]) each.add(kind, result === original, isStray, time);
        if (verbose && result !== original) {
          const around = [document.line(line - 1), result, document.line(line + 1)];
          console.log(
            `${kind} ${mark ?? ""} ${document.options.path}:${line + 1}\n${around.join("\n")}`,
          );
        }
      }
    }
    rows.push(tally.row(filetype));
  }
  printTable([...rows, total.row("all")]);
}
