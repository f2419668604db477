/**
 * Turns a pipeline written as data into a source. A pipeline is a name, a function, or a list of a
 * name and its arguments. A part that is wrong is reported and left out.
 */

import { type Complain, isEditorFunction, pathTo, show } from "../base/schema.ts";
import { isUserFunction, type UserFunction } from "../config/user_code.ts";
import type { Definition, Source, Stage } from "../engine/source.ts";
import { sources } from "../sources/registry.ts";
import { combinators, pipeline } from "./combinators.ts";
import { comparators } from "./comparators.ts";
import { defaults } from "./defaults.ts";
import { filters } from "./filters.ts";
import { leaf } from "./run.ts";
import { userCombinator, userComparator, userSource, userStage } from "./user_parts.ts";

/** The user's own functions, by name. */
export type Parts = Record<
  "sources" | "combinators" | "filters" | "comparators",
  Record<string, UserFunction | undefined>
>;

const MAX_NESTING = 50;

const own = <T>(table: Readonly<Record<string, T>>, key: string): T | undefined =>
  Object.hasOwn(table, key) ? table[key] : undefined;

export class Compiler {
  constructor(private readonly parts: Parts, private readonly complain: Complain) {}

  source(value: unknown, path: string, depth = 0): Source | undefined {
    if (isUserFunction(value)) return userSource("function", path, value);
    if (depth > MAX_NESTING) return this.#fail(path, `pipelines nest over ${MAX_NESTING} deep`);
    const [name, ...args] = Array.isArray(value) ? value : [value];
    const members = () =>
      args.flatMap((arg, at) => this.source(arg, pathTo(path, at + 1), depth + 1) ?? []);
    if (typeof name === "function") return userCombinator(path, name as UserFunction, members());
    if (typeof name !== "string") {
      return this.#fail(path, `expected the name of a source, got ${show(name)}`);
    }

    const userDefined = this.parts.sources[name];
    if (userDefined) return userSource(name, pathTo("sources", name), userDefined, args[0]);
    if (this.parts.combinators[name]) {
      const fn = this.#typeScript(this.parts.combinators[name], path);
      return fn && userCombinator(pathTo("combinators", name), fn, members());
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
    if (definition) return leaf(name, this.#create(definition, name, args, path));
    const ready = name.startsWith("defaults.") && own(defaults, name.slice("defaults.".length));
    return ready || this.#unknownSource(name, path);
  }

  #stage(value: unknown, path: string): Stage | undefined {
    if (isUserFunction(value)) {
      const fn = this.#typeScript(value, path);
      return fn && userStage(path, fn);
    }
    const [name, ...args] = Array.isArray(value) ? value : [value];
    if (typeof name === "string") {
      for (
        const [kind, make] of [["filters", userStage], ["comparators", userComparator]] as const
      ) {
        if (!this.parts[kind][name]) continue;
        const fn = this.#typeScript(this.parts[kind][name], path);
        return fn && make(pathTo(kind, name), fn, args[0]);
      }
      const definition = own(filters, name) ?? own(comparators, name);
      if (definition) return this.#create(definition, name, args, path);
    }
    const known = [filters, comparators, this.parts.filters, this.parts.comparators]
      .flatMap((table) => Object.keys(table)).join(", ");
    return this.#fail(path, `unknown filter or comparator ${show(name)} (known: ${known})`);
  }

  #create<T>(definition: Definition<T>, name: string, args: unknown[], path: string): T {
    if (args.length > 1) this.complain(path, `${name} takes at most one argument`);
    return definition.create(definition.options.parse(args[0], pathTo(path, 1), this.complain));
  }

  #typeScript(fn: UserFunction, path: string): UserFunction | undefined {
    if (!isEditorFunction(fn)) return fn;
    return this.#fail(path, "a Lua or Vim script function can only be a source");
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
