/** Puts each definition into the scope that it belongs to. */

import type { Block, Captured, Definition, Kind } from "./capture.ts";

export interface Nested {
  /** Outer ones first, each with its definitions in order. */
  blocks: Block[];
  /** Those that belong to none of the blocks. */
  free: Definition[];
  /** Those that can follow a member access. */
  members: Definition[];
}

const AS_MEMBER: Partial<Record<Kind, Kind>> = { variable: "field", function: "method" };
export const NO_MEMBERS: readonly Kind[] = ["type_parameter", "parameter", "import"];

/** Yields now and then, so that a caller with many definitions can pause. */
export function* nest({ blocks, definitions }: Captured): Generator<void, Nested> {
  blocks.sort((a, b) => a.start - b.start || b.end - a.end);
  definitions.sort((a, b) => a.at - b.at);
  const nested: Nested = { blocks, free: [], members: [] };
  const declared = new Map<Block, Set<string>>();
  let open: Block[] = [];
  let [next, count] = [0, 0];
  for (let definition of definitions) {
    if (++count % 256 === 0) yield;
    const { at, outside, settings, name } = definition;
    while (next < blocks.length && blocks[next].start <= at) open.push(blocks[next++]);
    open = open.filter(({ end }) => at < end);
    const addMember = (member: Definition) => {
      // A nested type is a member of the type around it, and not of itself.
      const bodies = open.filter(({ kind, owner }) =>
        kind === "members" && !(owner === name.text && outside?.kind === "class")
      );
      const owner = settings.unowned ? "" : bodies.length ? bodies.at(-1)!.owner ?? "" : undefined;
      nested.members.push({ ...member, owner });
    };
    if (settings.in === "member") {
      addMember(definition);
      continue;
    }
    if (settings.member) addMember({ ...definition, kind: "field" });
    // Assigning to a name that is declared already declares nothing.
    if (settings.implicit && open.some((block) => declared.get(block)?.has(name.text))) continue;

    const home = homeOf(definition, open);
    if (home && isMemberOf(home, definition)) {
      definition = { ...definition, kind: AS_MEMBER[definition.kind] ?? definition.kind };
      addMember(definition);
    }
    (home?.definitions ?? nested.free).push(definition);
    if (home) declared.set(home, (declared.get(home) ?? new Set<string>()).add(name.text));
  }
  return nested;
}

/** The scope that a definition belongs to, among those `around` it, which come outermost first. */
export function homeOf(definition: Definition, around: Block[]): Block | undefined {
  const { outside, settings } = definition;
  if (outside && around.includes(outside)) around = around.slice(0, around.indexOf(outside));
  else if (settings.parent) around = around.slice(0, -1);
  return around.findLast((block) => takes(block, definition));
}

function takes(block: Block, { kind, settings }: Definition): boolean {
  return block.kind !== "members" && (settings.in ?? block.kind) === block.kind &&
    (block.settings.only ?? kind) === kind;
}

/** A class that is `closed` has local variables, as a function does. */
function isMemberOf(block: Block, { kind }: Definition): boolean {
  return block.kind === "class" && !NO_MEMBERS.includes(kind) &&
    !(block.settings.closed && kind === "variable");
}

/** Runs a generator to its end. */
export function atOnce<T>(work: Generator<void, T>): T {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}
