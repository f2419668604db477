/**
 * The API for users' TypeScript. The builders only make data, the same that Lua and Vim script
 * write, and this module imports no package, so it loads under either host.
 */

import type { UserItem } from "../completion/user_items.ts";
import type { Context as WholeContext, Item, Items } from "../engine/source.ts";
import type { PostfixConfig } from "../postfix/template.ts";
import type { Node } from "../syntax/runtime.ts";
import type { Position, Range } from "../text/position.ts";

export type { Item, Items, Node, Position, Range, UserItem };
export type { ActionContext, ActionResult, UserAction } from "../actions/user.ts";
export type {
  PostfixBody,
  PostfixConfig,
  PostfixEntry,
  PostfixMatcher,
  PostfixSelector,
  PostfixTemplate,
} from "../postfix/template.ts";
export type { Found, QueryOptions, Spec as QuerySpec } from "./query_api.ts";
export type { Edit } from "../text/edit.ts";
export * as helpers from "../actions/helpers.ts";

type Eventually<T> = T | Promise<T>;
type Table = Record<string, unknown>;

/** What a function in a pipeline is given. Its other members are sprig's own, and may change. */
export interface Context extends
  Pick<
    WholeContext,
    "before" | "keyword" | "manual" | "menu" | "signal" | "captures" | "node" | "position"
  > {
  /** The buffer, or where another language is embedded at the cursor, that text alone. */
  document: {
    readonly lines: readonly string[];
    readonly options: { readonly filetype: string; readonly path: string };
    line(index: number): string;
    slice(range: Range): string;
  };
  /** Absent if there is no grammar for the text at the cursor. */
  tree?: {
    readonly language: { readonly name: string };
    readonly region: "code" | "comment" | "string";
    /** The code around the cursor, with what its line lacks inserted. */
    readonly repaired: { readonly root: Node; range(node: Node): Range };
  };
}

/** To ask it about another keyword, pass `{ ...context, keyword }`. */
export type Source = (context: Context) => Eventually<Items>;
/** `options` is the argument after its name in a pipeline. */
export type UserSource = (context: Context, options?: unknown) => Eventually<readonly UserItem[]>;
export type Combinator = (...sources: Source[]) => UserSource;
export type Filter = (items: Item[], context: Context, options?: unknown) => Eventually<Items>;
export type Condition = (context: Context) => Eventually<boolean>;
/** Negative if `a` comes first. */
export type Comparator = (a: Item, b: Item, context: Context, options?: unknown) => number;

export type Pipeline = string | UserSource | readonly [string | Combinator, ...unknown[]];
export type Stage = string | Filter | readonly [string, ...unknown[]];

/** What a file in `sprig/plugins/` on 'runtimepath' exports. */
export interface Plugin {
  sources?: Record<string, UserSource>;
  combinators?: Record<string, Combinator>;
  filters?: Record<string, Filter>;
  comparators?: Record<string, Comparator>;
  postfix?: PostfixConfig;
  actions?: Table;
}

/** docs/configuration.md has every key. */
export interface Config extends Plugin {
  enabled?: boolean;
  menu?: { auto?: boolean | "auto" };
  /** By filetype, then by node type or query, then by capture. Each level may have `default`. */
  completion?: Record<string, Pipeline | Record<string, Pipeline | Record<string, Pipeline>>>;
  punctuation?: boolean | Table;
  splitjoin?: Table;
  style?: Table;
  query?: Table;
  grammars?: Table;
}

/** What a module's default export is called with, if it is a function. */
export type Sprig = typeof import("./api.ts");

function builder<A extends unknown[]>(name: string): (...args: A) => readonly [string, ...A] {
  return (...args) => [name, ...args];
}

const withOptions = builder<[options?: Table]>;
const withCase = builder<[options?: { case?: "smart" | "sensitive" | "insensitive" }]>;
const withSources = builder<[Pipeline, ...Pipeline[]]>;

export const sources = {
  postfix: withOptions("postfix"),
  punctuation: withOptions("punctuation"),
  actions: withOptions("actions"),
  symbols: withOptions("symbols"),
  keywords: withOptions("keywords"),
  members: withOptions("members"),
  buffer: withOptions("buffer"),
  path: withOptions("path"),
  tags: withOptions("tags"),
  lsp: withOptions("lsp"),
  omnifunc: withOptions("omnifunc"),
  snippets: withOptions("snippets"),
  cmp: builder<[source: string | Table]>("cmp"),
  blink: builder<[provider: string | Table]>("blink"),
  ins_completion: builder<[key: string]>("ins_completion"),
  none: builder<[]>("none"),
};

export const combinators = {
  combine: withSources("combine"),
  chain: withSources("chain"),
  optional: withSources("optional"),
  non_empty_prefix: builder<[Pipeline]>("non_empty_prefix"),
  when: builder<[condition: string | Condition, then: Pipeline, otherwise?: Pipeline]>("when"),
  pipeline: builder<[Pipeline, ...Stage[]]>("pipeline"),
};

export const filters = {
  prefix: withCase("prefix"),
  strict_prefix: withCase("strict_prefix"),
  substr: withCase("substr"),
  amount: builder<[amount: number]>("amount"),
  unique: builder<[]>("unique"),
};

export const comparators = {
  alphabetic: builder<[]>("alphabetic"),
  length: builder<[]>("length"),
  fuzzy: withCase("fuzzy"),
  rank: withCase("rank"),
};

export const defaults = {
  code: "defaults.code",
  text: "defaults.text",
  postfix: "defaults.postfix",
  punctuation: "defaults.punctuation",
  actions: "defaults.actions",
  symbols: "defaults.symbols",
  keywords: "defaults.keywords",
  members: "defaults.members",
  buffer: "defaults.buffer",
  path: "defaults.path",
  tags: "defaults.tags",
  lsp: "defaults.lsp",
  omnifunc: "defaults.omnifunc",
  snippets: "defaults.snippets",
} as const;

/** Searches files, texts or buffers by syntax. docs/query.md describes it. */
export const query: typeof import("./query_api.ts").query = async (...args) =>
  (await import("./query_api.ts")).query(...args);
