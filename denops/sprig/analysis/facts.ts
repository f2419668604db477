/** `sprig-facts.json`: what every feature that writes code must know of a language. */

import {
  boolean,
  list,
  object,
  oneOf,
  optional,
  type Parsed,
  pattern,
  record,
  regex,
  type Schema,
  string,
} from "../base/schema.ts";
import type { Language } from "../syntax/language.ts";
import { forms, interpolation, switchForms } from "./forms.ts";

const FIELDS = {
  /** The words that cannot be a name, with blanks between them. */
  reserved: string(),
  /** Names that are legal, but that a suggested name should not hide, such as Go's `len`. */
  builtins: string(),
  /** Whether keywords may be written in any case. */
  ignore_case: boolean(false),
  /** How a name of several words is written. */
  case: oneOf("camel", "snake"),
  /** Whether indentation makes the blocks. */
  offside: boolean(false),
  /** What ends a statement, where the end of its line does not. */
  terminator: string(";"),
  /** Whether a file may do without it. */
  optional_terminator: boolean(false),
  /** Whether a file may put a block's `{` on a line of its own. */
  movable_braces: boolean(false),
  /** Node types whose text begins on the next line. */
  heredocs: list(string()),
  /** Node types that may stand anywhere, as comments do, but have a meaning: a `#pragma`, say. */
  directives: list(string()),
  /** Strings whose indentation is no part of their value, such as the text of JSX. */
  reflowed_strings: list(string()),
  /** The negation of `$receiver`, in snippet syntax. */
  negation: string("!$receiver"),
  /** Pairs of comparisons, each of which is the other's negation. */
  opposites: list(list(string()), [["==", "!="]]),
  /** A pattern for the declarations, up to their `=`, that can be given their value later. */
  declarable: regex(""),
  /** The keywords that such a declaration must change for that, such as `const` to `let`. */
  assignable_keywords: record(string()),
  /** Whether a conditional expression may stand as a statement. */
  conditional_statements: boolean(true),
  /** Whether a conditional expression converts its two values to one type. */
  conditional_converts: boolean(false),
  /** A pattern for the types of a variable or a result for which that is known to matter. */
  conversion_sensitive: pattern(),
  /** Whether a constant that has no written type gets a narrower one than a variable would. */
  literal_types: boolean(false),
  /** Whether an `if` has a value. In Swift it has, though a block has none. */
  valued_if: boolean(false),
  /** Whether something may run when a variable's block ends, as a destructor does. */
  scoped_lifetimes: boolean(false),
  /** Whether a name that is no variable is a call. */
  bare_calls: boolean(false),
  /**
   * A pattern for the callees that change nothing and hardly ever fail, such as `len`. The
   * refactorings of variables go by the longer list `pure` of `sprig-variables.json`.
   */
  pure_calls: regex(),
  /** A pattern for the start of a macro's definition, up to its body. Its group is the name. */
  macro_definition: optional(regex()),
  /** A pattern for the written results that let a function return no value. */
  no_result: regex("^(?::\\s*)?(?:void|None|\\(\\)|Promise<void>|Task|set|init)$"),
  /** Whether `a || b` gives one of its operands, and not a boolean. */
  logic_gives_operand: boolean(true),
  /** Whether `<` fails on values of the wrong type. */
  ordering_may_fail: boolean(false),
  /** The comparisons whose operands can change places. */
  symmetric: list(string(), ["==", "!="]),
  /** The other operators for which that holds: always, or if an operand is a number. */
  commutative: list(string()),
  commutative_with_number: list(string()),
  /** The operators that can be joined to `=`. */
  compound: list(string()),
  /** If `+=` may change an object in place: the kinds of type for which it does not. */
  compound_kinds: optional(list(string())),
  /** Whether `+=` can add one item to a collection, so that its value does not tell the target's kind. */
  compound_appends: boolean(false),
  /** If `+=` casts its result: the types that need no cast, narrowest first. */
  compound_widths: optional(list(string())),
  /** Whether `a += f()` may read `a` after the call. */
  compound_reads_last: boolean(false),
  /** Whether an item without a key, in a table that has keys, is known by its position. */
  positional_fields: boolean(false),
  forms,
  switch: switchForms,
  interpolation: optional(interpolation),
  /** The first that fits is used: `file` must match a line, and `type` the form of the value's type. */
  debug_print: list(object({ body: string(), file: optional(regex()), type: optional(regex()) })),
};

const schema = object(FIELDS);

export type LanguageFacts = Parsed<typeof schema>;

/** Keys of the features' own files that also set a fact, and win over `sprig-facts.json`. */
const ALIASES: Record<"postfix" | "actions", Record<string, keyof LanguageFacts>> = {
  postfix: {
    reserved: "builtins",
    case: "case",
    terminator: "terminator",
    optional_terminator: "optional_terminator",
    movable_braces: "movable_braces",
    negation: "negation",
    opposites: "opposites",
  },
  actions: {
    reserved: "reserved",
    ignore_case: "ignore_case",
    offside: "offside",
    optional_semicolons: "optional_terminator",
    heredocs: "heredocs",
  },
};

/** For the schema of a feature's file, which validates these keys. Read them from `factsOf`. */
export function factAliases(file: keyof typeof ALIASES): Record<never, Schema<unknown>> {
  return Object.fromEntries(Object.entries(ALIASES[file]).map(([key, to]) => [key, FIELDS[to]]));
}

export function factsOf(language: Language): LanguageFacts {
  return language.memo(factsOf, () => {
    const facts = { ...language.data("facts", schema) };
    for (const [file, aliases] of Object.entries(ALIASES)) {
      for (const { data } of language.files(`sprig-${file}.json`)) {
        for (const [key, fact] of Object.entries(aliases)) {
          const value = optional<unknown>(FIELDS[fact]).parse(data?.[key], key, () => {});
          if (value !== undefined) Object.assign(facts, { [fact]: value });
        }
      }
    }
    return facts;
  });
}

/** Whether the language forbids `word` as a name. */
export function isReserved(language: Language, word: string): boolean {
  const { reserved, ignore_case } = factsOf(language);
  return reserved.split(" ").includes(ignore_case ? word.toLowerCase() : word);
}

/** Whether `word` would do as a suggested name: it is neither reserved nor built in. */
export function isSuggestible(language: Language, word: string): boolean {
  return !isReserved(language, word) && !factsOf(language).builtins.split(" ").includes(word);
}
