/** Applies every action that is offered at places in real code, and has each result judged. */

import { actionData } from "../denops/sprig/actions/data.ts";
import { isOffer } from "../denops/sprig/actions/offers.ts";
import { BUILT_IN } from "../denops/sprig/actions/registry.ts";
import { findActions } from "../denops/sprig/actions/run.ts";
import type { Action } from "../denops/sprig/actions/types.ts";
import { rolesIn } from "../denops/sprig/analysis/roles.ts";
import { createWorkspace } from "../denops/sprig/app/config.ts";
import { detachedCall } from "../denops/sprig/base/call.ts";
import type { Node } from "../denops/sprig/syntax/runtime.ts";
import { Scope } from "../denops/sprig/syntax/scope.ts";
import { View } from "../denops/sprig/syntax/view.ts";
import { Document } from "../denops/sprig/text/document.ts";
import { replacementsOf } from "../denops/sprig/text/edit.ts";
import { guessIndentation } from "../denops/sprig/text/indentation.ts";
import { faultInTree, outsideFaults, type Trial } from "./actions/judges.ts";
import { parseArguments } from "./arguments.ts";
import { corpus, CORPUS_LANGUAGES, readLines } from "./corpus.ts";
import { percentile, printTable, seeded } from "./measure.ts";

const PLACES_PER_FILE = 40;
const MAX_LINES = 1500;

interface Tally {
  applied: number;
  refused: number;
  judged: number;
  faults: number;
}

export async function run(args: string[]): Promise<void> {
  const { languages, seed, places, save } = parseArguments(args, { languages: CORPUS_LANGUAGES });
  const workspace = createWorkspace((level, text) => level === "info" || console.error(text));
  const tallies = new Map<string, Tally>();
  const tally = (action: string) =>
    tallies.get(action) ??
      tallies.set(action, { applied: 0, refused: 0, judged: 0, faults: 0 }).get(action)!;
  const blame = ({ path, line, action }: Trial, fault: string) => {
    tally(action).faults++;
    console.error(`${path}:${line}: ${action}: ${fault}`);
  };
  const times: number[] = [];

  for (const filetype of languages) {
    const [paths, random] = [await corpus(filetype), seeded(seed)];
    const trials: Trial[] = [];
    const goal = times.length + places;
    const visited = new Set<string>();
    for (let turn = 0; times.length < goal && turn < 1000; turn++) {
      const path = paths[random(paths.length)];
      const lines = readLines(path).slice(0, MAX_LINES + 1);
      if (lines.length > MAX_LINES) continue;
      const document = new Document(lines, { filetype, ...guessIndentation(lines) });
      await Scope.run(async (scope) => {
        // In one go: a parse that pauses may recover differently from the errors that a file has.
        const whole = View.of((await workspace.syntaxOf(document))!.language, lines, scope);
        for (const offset of placesIn(whole, random)) {
          if (visited.has(path + offset) || times.length >= goal) continue;
          visited.add(path + offset);
          const [position, since] = [whole.position(offset), performance.now()];
          await workspace.at(document, position, detachedCall(), async (place) => {
            const findings = await findActions(place);
            times.push(performance.now() - since);
            // It is listed only for a selection. By name it takes the statement at the cursor.
            const wants = ({ name }: Action) => name === "extract_function";
            findings.push(...await findActions(place, { wants, isNamed: true }));
            for (const finding of findings) {
              const action = finding.action.name;
              tally(action)[isOffer(finding) ? "applied" : "refused"]++;
              if (!isOffer(finding)) continue;
              const changes = replacementsOf(finding.place.toHost(finding.outcome.edit)!).map((
                each,
              ) => ({
                startIndex: whole.offset(each.range.start),
                endIndex: whole.offset(each.range.end),
                text: each.text,
              }));
              const trial = { path, line: position.line + 1, action, before: whole.text, changes };
              trials.push(trial);
              const fault = faultInTree(trial, whole, place.document !== document);
              if (fault) blame(trial, fault);
            }
          });
        }
      });
      document.close();
    }
    for (const [trial, fault] of outsideFaults(filetype, trials)) {
      tally(trial.action).judged++;
      if (fault) blame(trial, fault);
    }

    const records = trials.map(({ before: _, ...rest }) =>
      JSON.stringify({ filetype, ...rest }) + "\n"
    );
    if (save) Deno.writeTextFileSync(save, records.join(""), { append: true });
  }

  printTable([
    ["Action", "Applied", "Refused", "Also judged outside", "Faults"],
    ...[...tallies].sort().map((
      [action, counts],
    ) => [action, ...Object.values(counts).map(String)]),
  ]);
  const [median, slow] = [50, 99].map((rank) => percentile(times, rank).toFixed(1));
  console.log(
    `\n${times.length} places. Listing: median ${median} ms, 99th percentile ${slow} ms.`,
  );
}

/** A third anywhere. The others are in nodes that an action is bound to, so that rare ones occur. */
function placesIn(view: View, random: (bound: number) => number): number[] {
  const byType = Object.values(actionData(view.language).bindings)
    .map((types) => view.root.descendantsOfType(types) as Node[]);
  const byRole = BUILT_IN.flatMap((action) => "match" in action ? [action.match!] : [])
    .map((match) => rolesIn(view).inside(view.root, ...match.map((role) => role.slice(1))));
  const pools = [...byType, ...byRole].filter((pool) => pool.length > 0);
  return Array.from({ length: PLACES_PER_FILE }, (_, index) => {
    const pool = index % 3 > 0 && pools[random(pools.length)];
    const node = pool ? pool[random(pool.length)] : view.root;
    return pool && index % 2
      ? node.startIndex
      : node.startIndex + random(node.endIndex - node.startIndex);
  });
}
