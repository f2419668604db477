/** Chooses the buffers or files of a search. */

import { basename } from "node:path";
import ignore from "ignore";
import { absolutePath } from "../base/paths.ts";
import type { GrammarStore } from "../grammars/store.ts";
import type { Input } from "./found.ts";
import { type Literal, lookUp, SearchError, type Signature, type Term } from "./term.ts";

export type Selector = (input: Input) => boolean;

interface Word extends Signature {
  make(term: Term, store: GrammarStore): Selector;
}

/** A word that takes one value or more, any of which may fit. */
function anyOf(example: string, make: (literal: Literal, store: GrammarStore) => Selector): Word {
  return {
    takes: "literals",
    most: Infinity,
    example,
    make({ literals }, store) {
      const tests = literals.map((literal) => make(literal, store));
      return (input) => tests.some((test) => test(input));
    },
  };
}

function joining(join: (tests: Selector[], input: Input) => boolean, most = Infinity): Word {
  return {
    takes: "terms",
    most,
    make({ terms }, store) {
      const tests = terms.map((term) => compile(term, store));
      return (input) => join(tests, input);
    },
  };
}

/** Plain text may be anywhere in the path. Wildcards are those of a .gitignore, at any depth. */
function byPath({ value }: Literal): Selector {
  const absolute = absolutePath(value);
  const pattern = (absolute ?? value.replace(/^\.\//, "")).replaceAll("\\", "/");
  const pathOf = (input: Input) => (absolute ? input.file : input.path).replaceAll("\\", "/");
  if (!/[*?]/.test(pattern)) {
    return (input) => pathOf(input)[absolute ? "startsWith" : "includes"](pattern);
  }
  const rules = ignore({ ignorecase: false, allowRelativePaths: true })
    .add(absolute ? pattern : `**/${pattern}`);
  return (input) => input.file !== "" && rules.ignores(pathOf(input).replace(/^\//, ""));
}

export const SELECTORS: Readonly<Record<string, Word>> = {
  any: { make: () => () => true },
  current: { make: () => (input) => Boolean(input.current) },
  buffer: anyOf("buffer(3)", ({ value, at }) => {
    if (!/^\d+$/.test(value)) throw new SearchError("expected a buffer's number", at);
    return (input) => Number(value) === 0 ? Boolean(input.current) : input.buffer === Number(value);
  }),
  path: anyOf("path(src/*.c)", byPath),
  filetype: anyOf("filetype(python)", ({ value }, store) => ({ filetype }) => {
    const grammar = store.forFiletype(value);
    return [filetype, ...filetype.split(".")].includes(value) ||
      grammar !== undefined && grammar === store.forFiletype(filetype);
  }),
  extension: anyOf("extension(h)", ({ value }) => {
    const ending = `.${value.replace(/^\./, "")}`.toLowerCase();
    return ({ file }) => basename(file).toLowerCase().endsWith(ending);
  }),
  not: joining(([test], input) => !test(input), 1),
  and: joining((tests, input) => tests.every((test) => test(input))),
  or: joining((tests, input) => tests.some((test) => test(input))),
};

function compile(term: Term, store: GrammarStore): Selector {
  return lookUp(SELECTORS, term, "way to choose buffers").make(term, store);
}

export function compileSelector(term: Term, store: GrammarStore): Selector {
  const test = compile(term, store);
  return (input) => test(input) && !(input.unlisted && test({ ...input, buffer: undefined }));
}
