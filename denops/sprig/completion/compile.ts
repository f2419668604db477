/**
 * Turns a pipeline written as data into a source. A pipeline is a name, a function, or a list of a
 * name and its arguments. A part that is wrong is reported and left out.
 */

import { asTable, type Complain, pathTo, show } from "../base/schema.ts";
import { isUserFunction, type UserFunction } from "../config/user_code.ts";
import type { Definition, Source, Stage } from "../engine/source.ts";
import { sources } from "../sources/registry.ts";
import { combinators, pipeline } from "./combinators.ts";
import { comparators } from "./comparators.ts";
import { defaults } from "./defaults.ts";
import { filters } from "./filters.ts";
import { leaf, step } from "./run.ts";
import {
  userCombinator,
  userComparator,
  userFilter,
  type UserPart,
  userSource,
} from "./user_parts.ts";
import { when } from "./when.ts";

/** The user's own functions, by name. */
export type Parts = Record<
  "sources" | "combinators" | "filters" | "comparators",
  Record<string, UserFunction | undefined>
>;

const MAX_NESTING = 50;

const own = <T>(table: Readonly<Record<string, T>>, key: string): T | undefined =>
  Object.hasOwn(table, key) ? table[key] : undefined;

/** Whether sprig has a source, combinator, filter or comparator of this name. */
export function isBuiltIn(name: string): boolean {
  return name === "pipeline" || name === "when" || name.startsWith("defaults.") ||
    [sources, combinators, filters, comparators].some((table) => Object.hasOwn(table, name));
}

export class Compiler {
  constructor(private readonly parts: Parts, private readonly complain: Complain) {}

  source(value: unknown, path: string, depth = 0): Source | undefined {
    if (isUserFunction(value)) return userSource({ fn: value, name: "function", path });
    if (depth > MAX_NESTING) return this.#fail(path, `pipelines nest over ${MAX_NESTING} deep`);
    const [name, ...args] = Array.isArray(value) ? value : [value];
    const members = () =>
      args.flatMap((arg, at) => this.source(arg, pathTo(path, at + 1), depth + 1) ?? []);
    if (isUserFunction(name)) return userCombinator({ fn: name, name: path, path }, members());
    if (typeof name !== "string") {
      return this.#fail(path, `expected the name of a source, got ${show(name)}`);
    }

    const userDefined = this.#named("sources", name, args[0]);
    if (userDefined) return userSource(userDefined);
    const userCombined = this.#named("combinators", name);
    if (userCombined) return userCombinator(userCombined, members());
    if (name === "when") {
      const [condition, ...branches] = args;
      const isCondition = typeof condition === "string" || isUserFunction(condition);
      if (!isCondition || branches.length < 1 || branches.length > 2) {
        return this.#fail(path, "when takes a selector or a function, and one or two sources");
      }
      const [source = () => [], otherwise] = branches
        .map((branch, at) => this.source(branch, pathTo(path, at + 2), depth + 1));
      return when(condition, pathTo(path, 1), source, otherwise);
    }
    if (name === "pipeline") {
      const source = this.source(args[0], pathTo(path, 1), depth + 1);
      const stages = args.slice(1).flatMap((arg, at) =>
        this.#stage(arg, pathTo(path, at + 2)) ?? []
      );
      return source && pipeline(source, ...stages);
    }
    const [combinator, most = 0] = own(combinators, name) ?? [];
    if (combinator) {
      if (args.length === 0 || args.length > most) {
        return this.#fail(path, `${name} takes one source${most > 1 ? " or more" : ""}`);
      }
      const compiled = members();
      return compiled.length > 0 ? combinator(...compiled) : undefined;
    }
    const definition = own(sources, name);
    if (definition) {
      // Two sources of another menu differ only in their argument.
      const given = asTable(args[0])?.name ?? args[0];
      const title = typeof given === "string" ? `${name}(${JSON.stringify(given)})` : name;
      const part = { name: title, culprit: `The source ${title}` };
      return leaf(name, this.#create(definition, name, args, path), part);
    }
    const ready = name.startsWith("defaults.") && own(defaults, name.slice("defaults.".length));
    return ready || this.#unknownSource(name, path);
  }

  #stage(value: unknown, path: string): Stage | undefined {
    if (isUserFunction(value)) return userFilter({ fn: value, name: path, path });
    const [name, ...args] = Array.isArray(value) ? value : [value];
    if (typeof name === "string") {
      const filter = this.#named("filters", name, args[0]);
      if (filter) return userFilter(filter);
      const comparator = this.#named("comparators", name, args[0]);
      if (comparator) return userComparator(comparator);
      const definition = own(filters, name) ?? own(comparators, name);
      if (definition) return step(name, this.#create(definition, name, args, path));
    }
    const known = [filters, comparators, this.parts.filters, this.parts.comparators]
      .flatMap((table) => Object.keys(table)).join(", ");
    return this.#fail(path, `unknown filter or comparator ${show(name)} (known: ${known})`);
  }

  #create<T>(definition: Definition<T>, name: string, args: unknown[], path: string): T {
    if (args.length > 1) this.complain(path, `${name} takes at most one argument`);
    return definition.create(definition.options.parse(args[0], pathTo(path, 1), this.complain));
  }

  #named(kind: keyof Parts, name: string, options?: unknown): UserPart | undefined {
    const fn = this.parts[kind][name];
    return fn && { fn, name, path: pathTo(kind, name), options };
  }

  #unknownSource(name: string, path: string): undefined {
    if (own(filters, name) ?? own(comparators, name)) {
      return this.#fail(path, `${name} is not a source: it goes after the source in a pipeline`);
    }
    const known = name.startsWith("defaults.")
      ? Object.keys(defaults).map((each) => `defaults.${each}`)
      : [...Object.keys(sources), ...Object.keys(this.parts.sources)];
    return this.#fail(path, `unknown source ${show(name)} (known: ${known.join(", ")})`);
  }

  #fail(path: string, problem: string): undefined {
    this.complain(path, problem);
  }
}
