/** Files and folders, for the path that is being typed. */

import { join, resolve } from "node:path";
import { nameOf, Shortlist } from "../analysis/names/shortlist.ts";
import { boolean, integer, list, object, type Parsed, string } from "../base/schema.ts";
import { type Context, defineSource, type Item } from "../engine/source.ts";
import { resolveFromEditor } from "./editor.ts";
import { type Entry, Folders } from "./path/listing.ts";
import { expanded, type Reading, readings } from "./path/readings.ts";

/** After this long, in ms, a request answers with what has been read. */
const PATIENCE_MS = 1000;
/** With `depth`, a request enters no more folders than this. */
const MAX_FOLDERS = 500;

const schema = object({
  roots: list(string(), ["%"]),
  /** Whether names that start with a dot are offered before the dot is typed. */
  hidden: boolean(false),
  /** With 1, a folder's own entries. With 2, those of its folders too. */
  depth: integer(1, 1),
  /** Lines of a `.gitignore` file. */
  ignore: list(string()),
  limit: integer(200, 1),
});

type Options = Parsed<typeof schema>;

export const path = defineSource(schema, async (context, options) => {
  const candidates = readings(context.before, context.manual);
  if (candidates.length === 0) return [];
  const roots = await rootsOf(context, options.roots);
  const folders = new Folders(performance.now() + PATIENCE_MS);
  for (const reading of candidates) {
    const items = await itemsFor(reading, roots, options, folders, context.signal);
    if (items.length > 0) return items;
  }
  return [];
});

async function rootsOf(context: Context, roots: string[]): Promise<string[]> {
  const found = await Promise.all(roots.map((root) => resolveFromEditor(context, root)));
  return [...new Set(found.flatMap((root) => root ?? []))];
}

async function itemsFor(
  reading: Reading,
  roots: string[],
  options: Options,
  folders: Folders,
  signal: AbortSignal,
): Promise<Item[]> {
  const { folder, name, prefix, isLoose } = reading;
  const absolute = expanded(folder);
  const pending = (absolute ? [absolute] : roots.map((root) => resolve(root, folder)))
    .map((path) => ({ path, lead: "", depth: 1 }));
  // Its library would cost every backend 2 MB.
  const isIgnored = options.ignore.length === 0
    ? () => false
    : (await import("./path/ignoring.ts")).ignoring(options.ignore, absolute ? "" : folder);
  const showsHidden = options.hidden || name.startsWith(".");
  const list = new Shortlist<Item>(name, options.limit);

  for (const { path, lead, depth } of pending) {
    const isWanted = (entry: Entry) => !isIgnored(lead + entry.text);
    for (const entry of await folders.entries(path)) {
      if (entry.text[0] === "." && !showsHidden) continue;
      const goesOn = entry.isFolder && depth < options.depth && pending.length < MAX_FOLDERS;
      if (goesOn && isWanted(entry)) {
        pending.push({ path: join(path, entry.text), lead: lead + entry.text, depth: depth + 1 });
      }
      if (!isLoose && !entry.lower.startsWith(list.typed.lower)) continue;
      const found = lead === "" ? entry : nameOf(lead + entry.text);
      if (!list.wants(found) || !isWanted(entry)) continue;
      const word = reading.isEscaped ? found.text.replaceAll(" ", "\\ ") : found.text;
      const kind = entry.isFolder ? "Folder" : "File";
      list.add(found, { label: found.text, word, filterText: word, prefix, kind });
    }
    signal.throwIfAborted();
    if (list.isFull || performance.now() > folders.deadline) break;
  }
  return list.values;
}
