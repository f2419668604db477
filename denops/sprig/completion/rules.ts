/** The configuration key `completion`: which pipeline stands under which filetype and node. */

import { asTable, type Complain, pathTo } from "../base/schema.ts";
import type { Config } from "../config/section.ts";
import { byFiletype } from "../engine/place.ts";
import type { Source } from "../engine/source.ts";
import type { GrammarStore } from "../grammars/store.ts";
import { isForeign, selectorKind } from "../rewrite/selector.ts";
import type { Language } from "../syntax/language.ts";
import { type Query, QueryError } from "../syntax/query.ts";
import { Compiler } from "./compile.ts";
import {
  completionOption,
  userCombinators,
  userComparators,
  userFilters,
  userSources,
} from "./options.ts";

export interface Pipeline {
  source: Source;
  /** Where it stands in the configuration, and how it was written there. */
  path: string;
  written: unknown;
}

export interface Selector {
  /** A node type or a query. */
  key: string;
  isQuery: boolean;
  /** Where it was written, for a message. */
  path: string;
  /** Whether it is for several filetypes, so that a language may lack its node types. */
  isGeneral: boolean;
}

export function selectorOf(key: string, path: string, isGeneral: boolean): Selector {
  return { key, isQuery: selectorKind(key) !== "type", path, isGeneral };
}

export interface Rule extends Selector {
  /** For the node type, or for every capture whose name does not start with `_`. */
  pipeline?: Pipeline;
  byCapture: Map<string, Pipeline>;
}

export interface Table {
  rules: Rule[];
  fallback?: Pipeline;
}

/** Every language has these, under names of its own. */
export const LITERAL_KEYS: Readonly<Record<string, "comments" | "strings">> = Object.assign(
  Object.create(null),
  { comment: "comments", string: "strings" },
);

export class SelectionRules {
  /** By filetype, or "default". */
  readonly tables: Record<string, Table> = Object.create(null);

  constructor(private readonly complain: Complain) {}

  /** A rule's query, or nothing, after a message, if it does not compile for this language. */
  query(rule: Selector, language: Language): Query | undefined {
    try {
      const query = language.compile(rule.key);
      return query.captureNames.length > 0 ? query : language.compile(`${rule.key}\n@node`);
    } catch (error) {
      if (!(error instanceof QueryError)) throw error;
      if (!(rule.isGeneral && isForeign(error))) this.complain(rule.path, error.message);
    }
  }

  /** Reports the rules that can never match in a language. It takes the grammar to tell. */
  check(language: Language, store: GrammarStore): void {
    for (const [filetype, table] of Object.entries(this.tables)) {
      if (filetype !== "default" && store.forFiletype(filetype) !== language.name) continue;
      for (const rule of table.rules) {
        if (rule.isQuery) {
          const names = this.query(rule, language)?.captureNames;
          for (const [name, { path }] of rule.byCapture) {
            if (names?.includes(name) === false) {
              this.complain(path, "the query has no such capture");
            }
          }
        } else if (!rule.isGeneral && !LITERAL_KEYS[rule.key] && !language.hasNodeType(rule.key)) {
          this.complain(rule.path, `${language.name} has no such node type`);
        }
      }
    }
  }
}

/** What `compileRules` made of a configuration, which holds it beside its sections. */
export function selectionRules({ config }: { config: Config }): SelectionRules {
  return config.rules as SelectionRules;
}

export function compileRules(config: Config, complain: Complain): SelectionRules {
  const compiler = new Compiler({
    sources: userSources.of({ config }),
    combinators: userCombinators.of({ config }),
    filters: userFilters.of({ config }),
    comparators: userComparators.of({ config }),
  }, complain);
  const compile = (written: unknown, path: string): Pipeline | undefined => {
    const source = compiler.source(written, path);
    return source && { source, path, written };
  };
  const compileRule = (key: string, value: unknown, path: string, isGeneral: boolean): Rule => {
    const rule: Rule = { ...selectorOf(key, path, isGeneral), byCapture: new Map() };
    const captures = rule.isQuery ? asTable(value) : undefined;
    if (!captures) rule.pipeline = compile(value, path);
    for (const [name, written] of Object.entries(captures ?? {})) {
      const pipeline = compile(written, pathTo(path, name));
      if (pipeline) rule.byCapture.set(name.replace(/^@/, ""), pipeline);
    }
    return rule;
  };

  const filetypes = asTable(completionOption.of({ config }) ?? {});
  if (!filetypes) complain("completion", "expected a table by filetype, such as { default = … }");
  const compiled = Object.entries(filetypes ?? {}).map(([filetype, value]) => {
    const path = pathTo("completion", filetype);
    const entries = asTable(value);
    const isGeneral = filetype === "default" || filetype.includes(",");
    const rules = entries
      ? Object.entries(entries).map(([key, each]) =>
        compileRule(key, each, pathTo(path, key), isGeneral)
      )
      : [compileRule("default", value, path, isGeneral)];
    return [filetype, Object.fromEntries(rules.map((rule) => [rule.key, rule]))] as const;
  });
  const rules = new SelectionRules(complain);
  for (const [filetype, byKey] of Object.entries(byFiletype(Object.fromEntries(compiled)))) {
    const { default: fallback, ...others } = byKey;
    rules.tables[filetype] = { rules: Object.values(others), fallback: fallback?.pipeline };
  }
  return rules;
}
