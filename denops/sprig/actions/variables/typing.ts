/** Types for the declarations and casts that a refactoring writes. */

import type { Type } from "../../analysis/types/type.ts";
import { Types } from "../../analysis/types/types.ts";
import type { Node } from "../../syntax/runtime.ts";
import type { Reach } from "./reach.ts";

/** The types that `ask` finds, with names meaning what they mean at `offset`. */
export async function typesAt(
  { place, view }: Reach,
  offset: number,
  ask: (types: Types) => (Type | undefined)[],
): Promise<(Type | undefined)[]> {
  const position = place.toHostPosition(view.position(offset));
  return await place.workspace.at(place.host, position, place.call, async (there) => {
    const types = await Types.at(there);
    return types && ask(types);
  }) ?? [];
}

/** Arithmetic keeps the type that all of its operands have, unless that is narrower than an `int`. */
export function typeOfValue(reach: Reach, types: Types, node: Node): Type | undefined {
  const own = types.of(reach.view, node);
  if (own?.text) return own;
  const [first, ...others] = operandsOf(reach, node).map((each) => types.of(reach.view, each));
  const isKept = first?.kind === "number" && first.text &&
    !/char|short|byte|8|16/.test(first.text) &&
    others.every((each) => each?.text === first.text);
  return isKept ? first : own;
}

/** What a calculation starts from, but for its small whole numbers. */
function operandsOf(reach: Reach, node: Node): Node[] {
  const { roles, view } = reach;
  const inner = roles.unwrapped(node);
  if (!roles.is(inner, "binary") || roles.is(inner, "comparison", "and", "or")) {
    return /^\d{1,9}$/.test(view.slice(inner)) ? [] : [inner];
  }
  return ["left", "right"].flatMap((side) => operandsOf(reach, roles.part(inner, side)!));
}
