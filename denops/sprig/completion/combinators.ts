import { prefixOf, type Source, type Stage } from "../engine/source.ts";
import { sideBySide } from "./run.ts";

export function combine(...sources: Source[]): Source {
  return (context) => sideBySide(sources, context);
}

/** The first that has items. */
export function chain(...sources: Source[]): Source {
  return async (context) => {
    for (const source of sources) {
      const items = await source(context);
      if (items.length > 0) return items;
    }
    return [];
  };
}

/** The items of `first`, and only if there are any, those of `rest` too. */
export function optional(first: Source, ...rest: Source[]): Source {
  return async (context) => {
    const items = await first(context);
    return items.length === 0 ? [] : [...items, ...await sideBySide(rest, context)];
  };
}

/** Only the items for which something has been typed. */
function nonEmptyPrefix(source: Source): Source {
  return async (context) =>
    (await source(context)).filter((item) => prefixOf(item, context) !== "");
}

export function pipeline(source: Source, ...stages: Stage[]): Source {
  return async (context) => {
    let items = await source(context);
    for (const stage of stages) items = await stage(items, context);
    return items;
  };
}

/** With the most sources that each takes. `pipeline` and `when` take other things too. */
export const combinators: Record<
  string,
  [combine: (...sources: Source[]) => Source, most: number]
> = {
  combine: [combine, Infinity],
  chain: [chain, Infinity],
  optional: [optional, Infinity],
  non_empty_prefix: [nonEmptyPrefix, 1],
};
