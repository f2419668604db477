/** Turns a line, or the same as data, into a search that is ready to run. */

import { asTable, show } from "../base/schema.ts";
import { isUserFunction } from "../config/user_code.ts";
import type { Workspace } from "../engine/workspace.ts";
import { MAX_DEPTH, parseLine, parseTerm } from "./line.ts";
import { queryOptions } from "./options.ts";
import type { Pattern } from "./patterns.ts";
import { compileSelector, type Selector } from "./selectors.ts";
import { compileSink, type Sink, SINKS } from "./sinks.ts";
import { compileStep, piped, type Step, streams, takesSteps } from "./steps.ts";
import { SearchError, type Term } from "./term.ts";

export interface Plan {
  patterns: Pattern[];
  /** Absent: the current buffer, or all the files that were named. */
  selector?: Selector;
  /** All of the steps. */
  process: Step;
  /** Whether `process` may be given each file's nodes by themselves. */
  streams: boolean;
  /** Whether the last step is a user's function, which may be the sink. */
  endsInFunction: boolean;
  sink?: Sink;
}

const KEYS = ["query", "buffers", "steps", "sink"];

/** `spec` is a line, or a table whose `query` is one. Throws a `SearchError`. */
export function planOf(spec: unknown, workspace: Workspace): Plan {
  const table = typeof spec === "string" ? { query: spec } : asTable(spec);
  if (typeof table?.query !== "string") {
    throw new SearchError("a search is a line of text, or a table with one under `query`");
  }
  const stray = Object.keys(table).find((key) => !KEYS.includes(key));
  if (stray) throw new SearchError(`unknown key ${show(stray)} (known keys: ${KEYS.join(", ")})`);
  const { buffers, steps, sink: end } = table as Record<string, unknown>;

  const line = parseLine(table.query);
  if (line.selector && buffers != null) {
    throw new SearchError("`buffers` chooses the buffers already", line.selector.at);
  }
  const selector = buffers == null ? line.selector : termOf(buffers, "selector");
  const more = [...Array.isArray(steps) ? steps : [steps], end].filter((each) => each != null);
  const stages = [...line.stages, ...more.flatMap((each) => unpiped(termOf(each, "step")))];

  const captures = [...new Set(line.patterns.flatMap((pattern) => pattern.captures))];
  const names = {
    captures,
    functions: queryOptions.of(workspace).functions,
    sinks: Object.keys(SINKS),
  };
  const sink = names.sinks.includes(stages.at(-1)?.name ?? "") ? stages.pop() : undefined;
  const last = stages.at(-1);
  return {
    patterns: line.patterns,
    selector: selector && compileSelector(selector, workspace.languages.store),
    process: piped(stages.map((stage) => compileStep(stage, names))),
    streams: stages.every(streams),
    endsInFunction: last !== undefined && Boolean(last.fn ?? names.functions[last.name]),
    sink: sink && compileSink(sink, captures, workspace),
  };
}

function unpiped(term: Term): Term[] {
  return term.name === "pipe" && term.terms.length > 0 ? term.terms : [term];
}

/** Text is read as on a line, and a list is a word with its arguments. */
function termOf(data: unknown, slot: "selector" | "step", depth = 0): Term {
  if (depth > MAX_DEPTH) throw new SearchError("it nests too deeply");
  if (typeof data === "string") return parseTerm(data, slot);
  if (isUserFunction(data)) return { name: "your function", terms: [], literals: [], fn: data };
  if (!Array.isArray(data) || typeof data[0] !== "string") {
    throw new SearchError(`expected a ${slot}: a word, or a list of a word and its arguments`);
  }
  const [name, ...args] = data;
  if (takesSteps(name)) {
    return { name, terms: args.map((each) => termOf(each, slot, depth + 1)), literals: [] };
  }
  const literals = args.map((value) => {
    if (["string", "number", "boolean"].includes(typeof value)) return { value: String(value) };
    throw new SearchError(`${name} takes text or a number, but got ${show(value)}`);
  });
  return { name, terms: [], literals };
}
