/** A language's `sprig-punctuation.json`, and its queries. patterns.ts says how a pattern is written. */

import { join } from "node:path";
import { isReserved } from "../analysis/facts.ts";
import { PLUGIN_ROOT } from "../base/paths.ts";
import {
  boolean,
  integer,
  list,
  object,
  optional,
  type Parsed,
  record,
  regex,
  string,
} from "../base/schema.ts";
import type { Language } from "../syntax/language.ts";
import { languageFiles } from "../syntax/language_files.ts";
import type { Query } from "../syntax/query.ts";
import { partsOf, withPlainPatterns } from "./patterns.ts";

const OWN = join(PLUGIN_ROOT, "queries");
const FILE = "sprig-punctuation.json";
const NEVER = "(?!)";

/** Pairs of a pattern and a text. */
const cases = (flags = "") => list(object({ when: regex("", flags), text: string() }));

/** The text of the first case that matches `subject`. */
export function textFor(list: readonly { when: RegExp; text: string }[], subject: string) {
  return list.find(({ when }) => when.test(subject))?.text;
}

/** For finding the statements and brackets in text that does not parse. See nesting.ts. */
const NESTING = {
  comments: list(regex(), [/\/\/.*/, /\/\*[^]*?(?:\*\/|$(?![^]))/]),
  strings: list(regex(), [/"(?:\\[^]|[^"\\\n])*"/, /'(?:\\.|[^'\\\n])*'/]),
  /** Words that nest as brackets do, such as `do` and `end`. */
  blocks: object({ open: regex(), close: regex() }),
  /** The brackets that never hold statements. */
  lists: string("(["),
  /** Whether a `<` that ends a line opens a list. */
  angles: boolean(false),
  /** Whether a line break can end a statement. */
  line_ends_statement: boolean(false),
  /** Whether strings side by side are one. */
  joins_strings: boolean(false),
  /** The start of a line that can only go on with the line above: `throws`. */
  continues: regex(),
  /** The same inside a list: Python's `for`. */
  continues_item: regex(),
  /** The start of a line that goes on with a compound statement, after a whole one: `else`. */
  resumes: regex(),
  /** The start of a line that looks like an operator, and starts a statement or item: `.menu`. */
  starts: regex(),
  /** The same, for an item alone: C's `.x = 1`. */
  starts_item: regex(),
  /** The end of a line that needs another after it: `a +`. */
  unfinished: regex("(?:[-+*/%&|^=~!?.:\\\\<]|[-= ]>)(?<!\\+\\+|--)$"),
  /** A statement that a colon probably ends. */
  labels: regex("^(?:case|default)\\b"),
  /** Whether a name and a colon make a label. */
  named_labels: boolean(false),
};

/** For making a sketch that parses out of one statement. See sketch.ts. */
const SKETCH = {
  /** What a sketch starts with: `<?php `. */
  prelude: string(),
  /**
   * Replacements, for what a sketch leaves out or the grammar cannot read. `…` stands for the
   * earlier members of a body, and `⋮` for ones that end in `;`.
   */
  rewrites: cases("g"),
  /** What must follow a closing brace, by the text up to the opening one: `while(0);` for `do{`. */
  tails: cases(),
  /** A plain header for the text up to a brace, where that text does not parse. */
  hosts: cases(),
  /** Plain lists, with the item at `$0`. All that match the text up to the bracket are tried. */
  stand_ins: cases(),
};

/** For choosing a mark where a parse cannot. See decide.ts, guess.ts and last_member.ts. */
const CHOICE = {
  /** The end of an item that a brace on the next line belongs to: `new int[]`. */
  takes_braces: regex(),
  /** A statement that keeps its `;` though a brace starts the next line: an old-style parameter. */
  precedes_braces: regex(),
  /** The text up to a brace that probably holds items: `return {`. */
  item_braces: regex(),
  /** A line whose mark is chosen again once the next line is whole: `a = b ? c`. */
  awaits: regex(),
  /**
   * The mark, or none, where the layout says more than a parse can. `when` sees the statement, `‸`,
   * a tab if the next line stands deeper or a line break if a blank line comes first, and that line.
   */
  layouts: cases(),
  trailing_comma: object({
    /** The brackets whose last item gets a comma, whatever the file's habit. */
    always: string(),
    /** Those where it does if the file has no habit, and does not go against the habit `with`. */
    usually: string(),
    with: string(),
    /** Whether a call with one line of arguments is treated as one with several. */
    calls_alike: boolean(false),
    /** Whether a bare majority of the nearby lists is a habit. */
    by_majority: boolean(false),
    /** Whether it takes all of them. */
    by_all: boolean(false),
  }),
  /**
   * Nearby lines vote. If several are `against`, each counts `veto` times. A pattern sees a line
   * and the next, and `%s` is the name in the captured node.
   */
  habits: record(
    object({
      for: regex(),
      against: regex(),
      veto: integer(1, 1),
      default: optional(boolean(false)),
    }),
  ),
  /** What becomes of a block's value, by the text before its brace. */
  values: object({
    /** It is not used. */
    dropped: regex(),
    /** It is not used, unless the statement goes on after the block. */
    dropped_if_last: regex(),
    /** It is the value of the block around. */
    passed: regex(),
    /** The same, even if more members follow there. */
    arms: regex(),
  }),
  /** Whether Space may start a type annotation. */
  annotates: boolean(false),
  /** Words that are never assigned to, besides those that `sprig-facts.json` reserves. */
  reserved: regex(),
};

/** For writing what a header lacks. See finish.ts and block_end.ts. */
const HEADERS = {
  /** The start of a statement, up to where its condition's parentheses go. */
  conditions: regex(),
  /** A function's header that lacks its parentheses. */
  parameters: regex(),
  /** A type and a name, which is a function's if the file calls it. */
  declarations: regex(),
  /** The header of a body whose functions have no bodies: `interface A`. */
  signatures: regex(),
  /** The header of a body in which `name(...)` declares a method. */
  members: regex(),
  /** What follows a header that opens a body. `$0` is the cursor, and a tab is one level. */
  bodies: cases(),
  /** The word that closes a block, by its header from the word of `blocks.open` on. */
  block_ends: cases(),
};

const schema = object({ ...NESTING, ...SKETCH, ...CHOICE, ...HEADERS });

function dataOf(language: Language): Parsed<typeof schema> {
  // A user's copy of C's file may lack the parts that sprig's own file for C++ uses.
  const builtIn = languageFiles([], language.name, FILE, language.report);
  const parts = partsOf([...builtIn, ...language.files(FILE)]);
  return language.data("punctuation", {
    fallback: schema.fallback,
    parse: (value, path, complain) =>
      schema.parse(withPlainPatterns(value, parts, path, complain), path, complain),
  });
}

export interface PunctuationRules extends Parsed<typeof schema> {
  /** Finds the next comment, as the group `comment`, or string. */
  literal: RegExp;
  /** Finds the next bracket, block word or line. */
  token: RegExp;
  query?: Query;
  /** Whether a user's file is part of `query`. */
  isExtended: boolean;
  /** The user's rules for tree-setter. */
  treeSetter?: Query;
}

/** Nothing if the language has no rules. */
export function rulesOf(language: Language): PunctuationRules | undefined {
  return language.memo(rulesOf, () => {
    const query = language.query("punctuation");
    const treeSetter = language.queryFrom(language.files("tsetter.scm"));
    if (!query && !treeSetter && language.files(FILE).length === 0) {
      return undefined;
    }
    const data = dataOf(language);
    const any = (patterns: RegExp[]) => patterns.map(({ source }) => source).join("|") || NEVER;
    const { open, close } = data.blocks;
    const angles = data.angles ? [/<(?<=(?:[\w(]|= |: |^[ \t]*)<)$|>(?<=^[ \t]*>)/] : [];
    return {
      ...data,
      literal: new RegExp(`(?<comment>${any(data.comments)})|${any(data.strings)}`, "gm"),
      token: new RegExp(`[()[\\]{}]|\\n\\s*(?=\\S)|${any([open, close, ...angles])}`, "gm"),
      query,
      isExtended: language.files("sprig-punctuation.scm").some(({ path }) => !path.startsWith(OWN)),
      treeSetter,
    };
  });
}

/** Whether `word` is never assigned to, and is no label. */
export function isKeyword(language: Language, word: string): boolean {
  return word !== "" &&
    (isReserved(language, word) || Boolean(rulesOf(language)?.reserved.test(word)));
}
