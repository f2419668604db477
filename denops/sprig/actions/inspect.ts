import type { Place } from "../place.ts";

/** The part of `:Sprig inspect` that is about actions. */
export function describeActions(_place: Place): Promise<string[]> {
  return Promise.resolve([]);
}
