/** `split_chain`: each call of a chain on a line of its own. */

import type { Place } from "../engine/place.ts";
import type { Outcome } from "../rewrite/refusal.ts";
import type { Node } from "../syntax/runtime.ts";
import { orRefusal, readWhole, type Start, startAt } from "./climb.ts";
import { type Code, type Piece, subjectsOf } from "./code.ts";
import { demandSound } from "./doubt.ts";
import { Draft } from "./draft.ts";
import { selects, type Subject } from "./selector.ts";
import { demandBreakable, marginAt } from "./split.ts";
import { firstSound } from "./verify.ts";

export function splitChain(place: Place): Promise<Outcome | undefined> {
  return orRefusal(async () => {
    const start = startAt(place);
    for (const path of start ? chainsAt(start) : []) {
      const code = await readWhole(start!, path);
      const breaks = code ? breaksOf(code) : [];
      if (!code || breaks.length === 0) continue;
      if (breaks.every((before) => code.startsLine(before))) return undefined;
      demandBreakable(code);
      demandSound(place, code, false);
      return { edit: firstSound(place, [draftOf(place, code, breaks)]) };
    }
  });
}

/** The whole chains around the cursor, and then one further on in its statement. */
function* chainsAt({ path, rules, view, offset }: Start): Generator<Node[]> {
  const { links, calls, through } = rules.data.chain;
  const parts = [...links, ...calls, ...through];
  const isPart = (subject?: Subject) =>
    subject !== undefined && parts.some((selector) => selects(selector, subject, view.text));
  const subjects = subjectsOf(path);
  for (const [at, subject] of subjects.entries()) {
    const { parent } = subject;
    const goesOn = isPart(parent) && parent!.startIndex === subject.startIndex;
    if (isPart(subject) && !goesOn) yield path.slice(at);
    // A chain that only holds the cursor's function as an argument is not what was meant.
    const isBody = view.language.facts.bodies.includes(subject.type);
    if (isBody && view.slice(path[at]).includes("\n") || !parent) {
      const statement = path[at - 1];
      if (!statement) return;
      const line = view.lineAt(offset);
      for (let tail = [statement.lastNamedChild, ...path.slice(at - 1)]; tail[0];) {
        const [node] = tail as Node[];
        if (node.startIndex > line.endIndex) return;
        if (isPart(subjectsOf(tail as Node[])[0])) return yield tail as Node[];
        tail = [node.lastNamedChild, ...tail];
      }
      return;
    }
  }
}

/** The tokens that start a line. None for fewer than two calls. */
function breaksOf(code: Code): number[] {
  const { links, calls, through, operators, break_after_operator } = code.rules.data.chain;
  const spine: Piece[] = [];
  const parts = [...links, ...calls, ...through];
  for (let piece = code.root; piece && code.is(piece, parts); piece = piece.children[0]) {
    spine.unshift(piece);
  }

  const breaks: number[] = [];
  let [callCount, followsCall] = [0, false];
  for (const [at, piece] of spine.entries()) {
    const operator = code.is(piece, links) &&
      piece.children.find((child) => child.first > piece.first && code.is(child, operators));
    const isCall = code.is(piece, calls);
    if (operator) {
      const next = spine[at + 1];
      const isCalled = isCall || next && code.is(next, calls) && !code.is(next, links);
      // The names before the first call stay together, as in `this.items.map(…)`.
      if (followsCall || isCalled && breaks.length === 0) {
        breaks.push(break_after_operator ? operator.last + 1 : operator.first);
      }
      followsCall = false;
    }
    if (isCall) [callCount, followsCall] = [callCount + 1, true];
  }
  return callCount >= 2 ? breaks : [];
}

function draftOf(place: Place, code: Code, breaks: number[]): Draft {
  const { enclosures } = code.rules.data.chain;
  const draft = new Draft(code, place.document, marginAt(code, code.root.startIndex));
  let isEnclosed = enclosures.length === 0;
  for (let at = code.root.parent; at; at = at.parent) isEnclosed ||= code.is(at, enclosures);
  if (!isEnclosed) draft.wrap = { after: -1 };
  for (const before of breaks) draft.gaps.set(before, { from: -1, levels: 1 });
  return draft;
}
