/** The steps between a query and its sink. Each is a function of one value. */

import { isAbort } from "../base/call.ts";
import { messageOf } from "../base/report.ts";
import type { UserFunction } from "../config/user_code.ts";
import { vimPattern } from "../syntax/patterns.ts";
import { callWith } from "./data.ts";
import { type Found, isFound, kindOf, originOf, type Search, type Value } from "./found.ts";
import { pace } from "./pace.ts";
import { lookUp, SearchError, type Signature, type Term } from "./term.ts";

export type Step = (value: Value, search: Search) => Value | Promise<Value>;

/** The names that one search may use, besides the built-in ones. */
export interface Names {
  captures: readonly string[];
  functions: Readonly<Record<string, UserFunction | undefined>>;
  /** Only for messages. */
  sinks: readonly string[];
}

interface Word extends Signature {
  /** On a list, it looks at one member at a time, so that results can stream through it. */
  streams?: boolean;
  make(term: Term, steps: Step[]): Step;
}

function misfit({ name, at }: Term, wanted: string, value: Value): SearchError {
  const hint = Array.isArray(value) && wanted !== "groups"
    ? `. Use it inside filter(…) or map(…)${wanted === "a node" ? "" : ", or after count"}`
    : "";
  return new SearchError(`${name} takes ${wanted}, but got ${kindOf(value)}${hint}`, at);
}

function listOf(term: Term, value: Value): Value[] {
  if (Array.isArray(value)) return value;
  throw misfit(term, "a list", value);
}

function groupsOf(term: Term, value: Value): Map<string, Value> {
  if (value instanceof Map) return value;
  throw misfit(term, "groups", value);
}

function membersOf(term: Term, value: Value): Value[] {
  return value instanceof Map ? [...value.values()] : listOf(term, value);
}

/** A node stands for its text. */
function scalarOf(term: Term, value: Value): string | number | boolean | undefined {
  if (isFound(value)) return value.text;
  if (typeof value !== "object") return value;
  throw misfit(term, "one value", value);
}

/** Whether a result counts as true. 0 does not, since Vim script has it for false. */
function holds(value: Value): boolean {
  return value !== undefined && value !== false && value !== 0;
}

export function piped(steps: readonly Step[]): Step {
  return async (value, search) => {
    for (const step of steps) if (value !== undefined) value = await step(value, search);
    return value;
  };
}

async function applied(step: Step, members: Value[], search: Search): Promise<Value[]> {
  const results: Value[] = [];
  for (const member of members) {
    await pace(search);
    results.push(await step(member, search));
  }
  return results;
}

/** A word that takes a step, and is given the members with what that step makes of each. */
function overMembers(
  example: string,
  finish: (term: Term, value: Value, members: Value[], results: Value[]) => Value,
  streams = false,
): Word {
  return {
    takes: "terms",
    most: Infinity,
    example,
    streams,
    make: (term, steps) => async (value, search) => {
      const members = membersOf(term, value);
      return finish(term, value, members, await applied(piped(steps), members, search));
    },
  };
}

/** Keeps what `pick` gives for each member, unless that is nothing. Groups keep their keys. */
function picking(example: string, pick: (member: Value, result: Value) => Value): Word {
  return overMembers(example, (_, value, members, results) => {
    const picked = members.map((member, index) => pick(member, results[index]));
    if (!(value instanceof Map)) return picked.filter((each) => each !== undefined);
    const entries = [...value.keys()].map((key, index) => [key, picked[index]] as const);
    return new Map(entries.filter(([, each]) => each !== undefined));
  }, true);
}

function simple(run: (term: Term, value: Value) => Value): Word {
  return { make: (term) => (value) => run(term, value) };
}

function property(read: (node: Found) => Value): Word {
  return simple((term, value) => {
    if (isFound(value)) return read(value);
    throw misfit(term, "a node", value);
  });
}

/** Numbers, and texts that spell them, compare as numbers. NaN: one is a number and one is not. */
function order(a: unknown, b: unknown): number {
  const [x, y] = [a, b].map((each) => String(each).trim() === "" ? NaN : Number(each));
  if (!Number.isNaN(x) || !Number.isNaN(y)) return x - y;
  return String(a) < String(b) ? -1 : Number(String(a) > String(b));
}

function comparison(name: string, test: (value: unknown, other: string) => boolean): Word {
  return {
    takes: "literals",
    example: `${name}(2)`,
    make: (term) => (value) => test(scalarOf(term, value), term.literals[0].value),
  };
}

/** `and` stops at the first step that does not hold, and `or` at the first that does. */
function junction(stopsAt: boolean): Word {
  return {
    takes: "terms",
    most: Infinity,
    make: (_, steps) => async (value, search) => {
      for (const step of steps) if (holds(await step(value, search)) === stopsAt) return stopsAt;
      return !stopsAt;
    },
  };
}

function testing(example: string, answer: (value: Value, held: boolean) => Value): Word {
  return {
    takes: "terms",
    most: Infinity,
    example,
    make: (_, steps) => async (value, search) =>
      answer(value, holds(await piped(steps)(value, search))),
  };
}

export const STEPS: Readonly<Record<string, Word>> = {
  filter: picking("filter(line | gt(9))", (member, result) => holds(result) ? member : undefined),
  filter_map: picking("filter_map(@name)", (_, result) => result === false ? undefined : result),
  map: picking("map(text)", (_, result) => result),
  group_by: overMembers("group_by(text)", (term, _, members, keys) => {
    const groups = new Map<string, Value[]>();
    for (const [index, member] of members.entries()) {
      if (keys[index] === undefined) continue;
      const key = String(scalarOf(term, keys[index]));
      if (!groups.get(key)?.push(member)) groups.set(key, [member]);
    }
    return groups;
  }),
  sort_by: overMembers("sort_by(count)", (term, value, members, results) => {
    const keys = results.map((key) => scalarOf(term, key) ?? "");
    const isNumeric = keys.every((key) => typeof key === "number");
    const ranks = isNumeric ? keys : keys.map(String);
    const indices = [...ranks.keys()]
      .sort((a, b) => ranks[a] < ranks[b] ? -1 : Number(ranks[a] > ranks[b]));
    if (!(value instanceof Map)) return indices.map((index) => members[index]);
    const entries = [...value];
    return new Map(indices.map((index) => entries[index]));
  }),
  values: simple((term, value) => [...groupsOf(term, value).values()]),
  keys: simple((term, value) => [...groupsOf(term, value).keys()]),
  flatten: simple((term, value) => membersOf(term, value).flatMap((member) => member)),
  first: simple((term, value) => membersOf(term, value)[0]),
  count: simple((term, value) => {
    return typeof value === "string" ? [...value].length : membersOf(term, value).length;
  }),

  text: property((node) => node.text),
  type: property((node) => node.type),
  capture: property((node) => node.capture),
  path: property((node) => node.path),
  language: property((node) => node.language),
  line: property((node) => node.range.start.line + 1),

  eq: comparison("eq", (value, other) => String(value) === other),
  ne: comparison("ne", (value, other) => String(value) !== other),
  lt: comparison("lt", (value, other) => order(value, other) < 0),
  le: comparison("le", (value, other) => order(value, other) <= 0),
  gt: comparison("gt", (value, other) => order(value, other) > 0),
  ge: comparison("ge", (value, other) => order(value, other) >= 0),
  match: {
    takes: "literals",
    example: "match('^test_')",
    make(term) {
      const [{ value: pattern, at }] = term.literals;
      try {
        const regex = vimPattern(pattern);
        return (value) => regex.test(String(scalarOf(term, value)));
      } catch (error) {
        throw new SearchError(messageOf(error), at);
      }
    },
  },

  some_if: testing("some_if(count | ge(2))", (value, held) => held ? value : undefined),
  not: testing("not match(x)", (_, held) => !held),
  and: junction(false),
  or: junction(true),
  pipe: { takes: "terms", most: Infinity, make: (_, steps) => piped(steps) },
};

export function takesSteps(name: string): boolean {
  return Object.hasOwn(STEPS, name) && STEPS[name].takes === "terms";
}

export function streams({ name }: Term): boolean {
  return name.startsWith("@") || Object.hasOwn(STEPS, name) && Boolean(STEPS[name].streams);
}

export function compileStep(term: Term, names: Names): Step {
  const { name, at } = term;
  if (name.startsWith("@")) return captureStep(term, names);
  if (names.sinks.includes(name)) throw new SearchError(`${name} is a sink, so it comes last`, at);
  const isOwn = !Object.hasOwn(STEPS, name) && Object.hasOwn(names.functions, name);
  const fn = term.fn ?? (isOwn ? names.functions[name] : undefined);
  if (fn) return functionStep(fn, term);
  const others = [...names.sinks, ...Object.keys(names.functions)];
  const word = lookUp(STEPS, term, "step or sink", others);
  return word.make(term, term.terms.map((each) => compileStep(each, names)));
}

export function unknownCapture(name: string, captures: readonly string[]): string {
  return `the query has no capture @${name}. It has: @${captures.join(", @")}`;
}

/** Of a list, the nodes with that name. Of a node, the one with that name in its match. */
function captureStep(term: Term, { captures }: Names): Step {
  const name = term.name.slice(1);
  if (!captures.includes(name)) throw new SearchError(unknownCapture(name, captures), term.at);
  const isNamed = (node: Value) => isFound(node) && node.capture === name;
  return (value) => {
    if (!isFound(value)) return listOf(term, value).filter(isNamed);
    return isNamed(value) ? value : originOf(value).matches.flat().find(isNamed);
  };
}

function functionStep(fn: UserFunction, term: Term): Step {
  lookUp({ [term.name]: {} }, term, "function");
  return async (value, search) => {
    try {
      return await callWith(fn, value, search);
    } catch (error) {
      if (isAbort(error)) throw error;
      throw new SearchError(`${term.name} failed: ${messageOf(error)}`, term.at);
    }
  };
}
