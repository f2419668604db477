import type * as treeSitter from "web-tree-sitter";
import { merge } from "../base/merge.ts";
import { LimitError, type Report } from "../base/report.ts";
import {
  boolean,
  list,
  object,
  type Parsed,
  pattern,
  type Schema,
  string,
} from "../base/schema.ts";
import type { Text } from "../text/rope.ts";
import { type LanguageFile, languageFiles } from "./language_files.ts";
import { Query, QueryError } from "./query.ts";
import type { Runtime, Tree } from "./runtime.ts";

/** `sprig-syntax.json`: what the engine itself must know of a language. */
const factsSchema = object({
  /** Node types whose children are a run of statements or members, which a window may thin out. */
  bodies: list(string()),
  /** Children of a body that the ones after them depend on. */
  anchors: list(string()),
  /** A pattern for the start of a line that opens a top-level item, in a language that has such. */
  item_start: pattern(),
  comments: list(string(), ["comment"]),
  strings: list(string(), ["string"]),
  /** Code inside a string. */
  interpolations: list(string()),
  /** The opening and closing marks of strings and block comments, longest first. */
  quotes: list(list(string()), [['"', '"'], ["'", "'"]]),
  /** Whether a string in plain quotes may hold a line break. */
  multiline_strings: boolean(false),
  /** What may finish a line that is still being typed, likeliest first. */
  tails: list(string(), [";"]),
  /** Characters of a name, besides letters, digits and `_`. */
  word_characters: string(),
});

export type Facts = Parsed<typeof factsSchema>;

/** A parse that a request waits for is given up after this long, in ms. */
const MAX_PARSE_MS = 2000;

const RECENT_TREES = 12;

/** The library copies what the reader returns on each call, so short chunks reparse faster. */
const CHUNK = 256;

export function reader(text: Text): (index: number) => string {
  return (index) => {
    const chunk = text.slice(index, index + CHUNK);
    // Never part a surrogate pair.
    const last = chunk.charCodeAt(CHUNK - 1);
    return last >= 0xd800 && last <= 0xdbff ? chunk.slice(0, -1) : chunk;
  };
}

/** A loaded grammar, with its queries and data from `queries/<name>/`. */
export class Language {
  readonly #parser: treeSitter.Parser;
  readonly #recent = new Map<string, Tree>();
  readonly #memo = new Map<unknown, unknown>();

  constructor(
    readonly name: string,
    readonly grammar: treeSitter.Language,
    private readonly runtime: Runtime,
    private readonly runtimepath: () => readonly string[],
    readonly report: Report,
  ) {
    this.#parser = this.newParser();
  }

  get facts(): Facts {
    return this.data("syntax", factsSchema);
  }

  /** The caller deletes it. */
  newParser(): treeSitter.Parser {
    return new this.runtime.Parser().setLanguage(this.grammar);
  }

  /** Parses at once. The caller deletes the tree; a `View` does that by itself. */
  parse(text: Text, old?: Tree, includedRanges?: treeSitter.Range[]): Tree {
    const deadline = performance.now() + MAX_PARSE_MS;
    const progressCallback = () => performance.now() > deadline;
    const tree = this.#parser.parse(reader(text), old, { progressCallback, includedRanges });
    if (tree) return tree;
    this.#parser.reset();
    throw new LimitError(`parsing it takes over ${MAX_PARSE_MS / 1000} s`);
  }

  /** The same for a short text. The keys of one word repair to the same text, time after time. */
  parseAgain(text: string): Tree {
    const tree = this.#recent.get(text) ?? this.parse(text);
    this.#recent.delete(text);
    this.#recent.set(text, tree);
    if (this.#recent.size > RECENT_TREES) {
      const [[oldest, stale]] = this.#recent;
      this.#recent.delete(oldest);
      stale.delete();
    }
    return tree.copy();
  }

  hasNodeType(type: string): boolean {
    return Boolean(this.grammar.idForNodeType(type, true));
  }

  /** Something derived from this language, made once. */
  memo<T>(key: unknown, create: () => T): T {
    if (!this.#memo.has(key)) this.#memo.set(key, create());
    return this.#memo.get(key) as T;
  }

  /** The files behind `queries/<language>/<file>`, the most basic first. */
  files(file: string): LanguageFile[] {
    return languageFiles(this.runtimepath(), this.name, file, this.report);
  }

  /** Compiles `source` once, and keeps it. Throws a `QueryError`. */
  compile(source: string): Query {
    const result = this.memo(`source ${source}`, () => {
      try {
        return this.compileOnce(source);
      } catch (error) {
        if (error instanceof QueryError) return error;
        throw error;
      }
    });
    if (result instanceof QueryError) throw result;
    return result;
  }

  /** The caller deletes it. Throws a `QueryError`. */
  compileOnce(source: string): Query {
    return new Query(this.runtime, this.grammar, source);
  }

  /** `sprig-<name>.scm`, if there is one. A file that does not compile is reported and left out. */
  query(name: string): Query | undefined {
    return this.memo(`query ${name}`, () => this.queryFrom(this.files(`sprig-${name}.scm`)));
  }

  /** One query from several files. Each that does not compile is reported and left out. */
  queryFrom(files: readonly LanguageFile[], report = this.report): Query | undefined {
    if (files.length === 0) return undefined;
    try {
      return this.compile(files.map((file) => file.text).join("\n"));
    } catch (error) {
      if (!(error instanceof QueryError)) throw error;
      const { index, offset } = error.within(files.map((file) => file.text));
      const { path, text } = files[index];
      const { line, column } = new QueryError(error.problem, text, offset);
      report("error", `${path}:${line}:${column}: ${error.problem} (for ${this.name})`);
      return this.queryFrom(files.toSpliced(index, 1), report);
    }
  }

  /** `sprig-<name>.json`, validated. Later files merge over earlier ones, key by key. */
  data<T>(name: string, schema: Schema<T>): T {
    return this.memo(`data ${name}`, () => {
      const files = this.files(`sprig-${name}.json`);
      const merged = files.reduce<unknown>((under, file) => merge(under, file.data), undefined);
      return schema.parse(merged, "", (path, problem) => {
        this.report("error", `${files.at(-1)?.path}: ${path}: ${problem}`);
      });
    });
  }

  /** Reads the files again when they are next needed. Compiled queries are kept. */
  forgetFiles(): void {
    for (const key of this.#memo.keys()) {
      if (!(typeof key === "string" && key.startsWith("source "))) this.#memo.delete(key);
    }
  }
}
