/** sprig's menu with no server: how often the wanted name, keyword or template comes first. */

import { createWorkspace } from "../../denops/sprig/app/config.ts";
import { detachedCall } from "../../denops/sprig/base/call.ts";
import { complete } from "../../denops/sprig/completion/complete.ts";
import type { Document } from "../../denops/sprig/text/document.ts";
import type { Position } from "../../denops/sprig/text/position.ts";
import { percent, printTable, seeded } from "../measure.ts";
import { type Draw, nearestWord, samples, typedLine, whileTyped } from "./places.ts";

export async function measureAlone(
  languages: string[],
  drawFor: (language: string) => Draw,
  note: (text: string) => void,
): Promise<void> {
  const workspace = createWorkspace((_, text) => console.error(text));
  const offersAt = async (document: Document, cursor: Position) =>
    (await workspace.at(document, cursor, detachedCall(), (place) => {
      return complete(place, { manual: false, menu: "builtin" });
    }))!;
  const columns = ["Nearest word", "sprig", "Keyword on offer", "Template first"] as const;
  const results: Record<typeof columns[number], boolean[]>[] = [];

  for (const language of languages) {
    const result = Object.fromEntries(columns.map((name) => [name, [] as boolean[]]));
    const random = seeded(1);
    const draw = { ...drawFor(language), wants: ({ recurs = true }) => recurs };
    for await (const { path, document, spots } of samples(workspace, language, draw)) {
      for (const spot of spots) {
        const line = typedLine(document, spot, 1);
        const where = `${path}:${spot.line + 1} ${spot.name} | ${line.trim()}`;
        await whileTyped(document, spot, line, async (cursor) => {
          const offers = await offersAt(document, cursor);
          const leaves = ({ prefix = "", word = "" }) =>
            line.slice(0, line.length - prefix.length) + word ===
              line.slice(0, spot.character) + spot.name;
          if (spot.isKeyword) {
            const isOffered = offers.some((offer) => offer.kind !== "Text" && leaves(offer));
            if (!isOffered) note(`keyword ${where}`);
            return result["Keyword on offer"].push(isOffered);
          }
          const typed = line.slice(spot.character);
          result["Nearest word"].push(nearestWord(document, cursor, typed) === spot.name);
          result.sprig.push(leaves(offers[0] ?? {}));
          if (!leaves(offers[0] ?? {})) note(`${offers[0]?.label} for ${where}`);
        });

        // Where a statement starts with a name, that name is a receiver for any template.
        const head = document.line(spot.line).slice(0, spot.character);
        if (spot.isKeyword || head.trim() !== "") continue;
        const offersFor = (name: string) =>
          whileTyped(document, spot, `${head}${spot.name}.${name}`, (at) => offersAt(document, at));
        const templates = (await offersFor("")).filter(({ source }) => source === "postfix");
        if (templates.length === 0) continue;
        const { label } = templates[random(templates.length)];
        const [first] = await offersFor(label);
        result["Template first"].push(first?.source === "postfix" && first.label === label);
      }
    }
    results.push(result as typeof results[number]);
  }
  const row = (name: string, own: typeof results) => {
    const cells = columns.map((column) => own.flatMap((result) => result[column]));
    return [name, String(cells[1].length), ...cells.map(percent)];
  };
  printTable([
    ["Language", "Names", ...columns],
    ...languages.map((language, at) => row(language, [results[at]])),
    row("All", results),
  ]);
}
