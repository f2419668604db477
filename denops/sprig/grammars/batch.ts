/** `install` and `update`, for the editor and the command line alike. */

import { messageOf } from "../base/report.ts";
import { OfflineError } from "./installer/job.ts";
import { type GrammarSource, needsCompiler } from "./manifest.ts";
import { type GrammarStore, isSound, type Status } from "./store.ts";

export type Command = "install" | "update";

export interface Summary {
  /** A sentence on what went well. Empty if nothing did. */
  text: string;
  /** A sentence for each failure, and one for all that lacked a network. */
  errors: string[];
}

/** Whether the source is a branch or a tag, which may name another commit by now. */
function moves(source: GrammarSource): boolean {
  return source.kind === "git" && !/^[0-9a-f]{7,64}$/.test(source.revision);
}

function isDue(command: Command, source: GrammarSource, status: Status): boolean {
  if (command === "install") return !isSound(status);
  return status.state !== "absent" && (!isSound(status) || moves(source));
}

function choose(store: GrammarStore, command: Command, words: string[]): string[] {
  const all = store.names();
  if (words.length === 0) {
    return all.filter((name) => command === "update" || !needsCompiler(store.spec(name).source));
  }
  return store.withRequired(words.map((word) => {
    const name = all.includes(word) ? word : store.forFiletype(word);
    if (name) return name;
    throw new Error(`There is no grammar named "${word}". These are known: ${all.join(", ")}.`);
  }));
}

/** Throws, before anything is installed, if a word names no language. */
export async function runBatch(
  store: GrammarStore,
  command: Command,
  words: string[],
  onProgress: (text: string) => void,
): Promise<Summary> {
  const chosen = choose(store, command, words);
  const due: string[] = [];
  for (const name of chosen) {
    // `update` also installs a language that is absent, if it was named.
    const status = await store.status(name);
    const wanted = words.length > 0 && status.state === "absent";
    if (wanted || isDue(command, store.spec(name).source, status)) due.push(name);
  }
  if (due.length === 0) {
    const text = words.length > 0
      ? `Up to date: ${chosen.join(", ")}.`
      : "Grammars are up to date.";
    return { text, errors: [] };
  }

  const done: string[] = [];
  const errors: string[] = [];
  /** The grammars that could not be downloaded, by the host that did not answer. */
  const unreachable = new Map<string, { reason: string; names: string[] }>();
  for (const [index, name] of due.entries()) {
    const { source } = store.spec(name);
    const host = source.kind === "git" ? source.url : source.kind.replace("-source", "");
    const skipped = unreachable.get(host);
    if (skipped) {
      skipped.names.push(name);
      continue;
    }
    try {
      // It may have come with an earlier one from the same package.
      if (moves(source) || !isSound(await store.status(name))) {
        const onStep = (step: string) =>
          onProgress(`[${index + 1}/${due.length}] ${name}: ${step}`);
        await store.install(name, onStep, due.slice(index + 1));
      }
      done.push(name);
    } catch (error) {
      if (error instanceof OfflineError) {
        unreachable.set(host, { reason: messageOf(error.cause), names: [name] });
      } else errors.push(messageOf(error));
    }
  }
  if (unreachable.size > 0) {
    const groups = [...unreachable.values()];
    errors.push(
      `Cannot download ${groups.flatMap(({ names }) => names).join(", ")}: ${groups[0].reason} ` +
        "Check the network and try again. Installed grammars go on working.",
    );
  }
  const verb = command === "install" ? "Installed" : "Updated";
  return { text: done.length > 0 ? `${verb} ${done.join(", ")}.` : "", errors };
}
