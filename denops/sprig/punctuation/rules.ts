/** A language's `sprig-punctuation.json`, and its queries. */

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
import type { Query } from "../syntax/query.ts";

const OWN = join(PLUGIN_ROOT, "queries");
const NEVER = "(?!)";

/** The first whose `when` matches applies. */
const cases = (flags = "") => list(object({ when: regex("", flags), text: string() }));

export function textFor(list: readonly { when: RegExp; text: string }[], to: string) {
  return list.find(({ when }) => when.test(to))?.text;
}

const schema = object({
  comments: list(regex(), [/\/\/.*/, /\/\*[^]*?(?:\*\/|$(?![^]))/]),
  strings: list(regex(), [/"(?:\\[^]|[^"\\\n])*"/, /'(?:\\.|[^'\\\n])*'/]),
  /** Words that nest as brackets do, around statements that need no context. */
  blocks: object({ open: regex(), close: regex() }),
  /** The brackets that never hold statements. */
  lists: string("(["),
  /** Whether a `<` that ends a line opens a list. */
  angles: boolean(false),
  /** Whether a line break can end a statement. */
  line_ends_statement: boolean(false),
  /** The start of a line that can only go on with the line above. */
  continues: regex(),
  /** The start of a line that goes on with a compound statement, after a whole one. */
  resumes: regex(),
  /** As `continues`, inside a list. */
  continues_item: regex(),
  /** The start of a line that looks like an operator, and may start a statement or an item. */
  starts: regex(),
  /** The same, for an item alone. */
  starts_item: regex(),
  /** The end of an item that a brace on the next line belongs to. */
  takes_braces: regex(),
  /** A statement that keeps its `;` though a brace starts the next line. */
  precedes_braces: regex(),
  /** The text up to a brace that probably holds items. */
  item_braces: regex(),
  /** A line whose mark is decided again once the next line is whole. */
  awaits: regex(),
  /**
   * The mark, or none, where the layout says more than a parse can. `when` sees the statement, `‸`,
   * a tab if the next line stands deeper or a line break if it stands apart, and that line.
   */
  layouts: cases(),
  /** Whether strings side by side are one. */
  joins_strings: boolean(false),
  /** The end of a line that needs another after it. */
  unfinished: regex("(?:[-+*/%&|^=~!?.:\\\\<]|[-= ]>)(?<!\\+\\+|--)$"),
  /** What a sketch starts with. */
  prelude: string(),
  /** Replacements that make up for what a sketch leaves out. */
  rewrites: cases("g"),
  /** What must follow a closing brace, by the text before the opening one. */
  tails: cases(),
  /** What stands in for the text up to a brace, where that does not parse. */
  hosts: cases(),
  /** Plain lists, with the item at `$0`. All that match the text up to the bracket are tried. */
  stand_ins: cases(),
  /** Whether a name and a colon make a label. */
  named_labels: boolean(false),
  /** A statement that a colon probably ends. */
  labels: regex("^(?:case|default)\\b"),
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
  }),
  /** Nearby lines vote. `%s` is the name in the captured node. */
  habits: record(
    object({
      for: regex(),
      against: regex(),
      veto: integer(1, 1),
      default: optional(boolean(false)),
    }),
  ),
  /** By the text before its brace: a block whose value is dropped, or is its parent's value. */
  values: object({ dropped: regex(), dropped_if_last: regex(), passed: regex(), arms: regex() }),
  /** Whether Space may start a type annotation. */
  annotates: boolean(false),
  /** Keywords and type names that the grammar takes for plain names. */
  reserved: regex(),
  /** The start of a statement, up to where its condition's parentheses go. */
  conditions: regex(),
  /** A function's header that lacks its parentheses. */
  parameters: regex(),
  /** A type and a name, which is a function's if the file calls it. */
  declarations: regex(),
  /** The word that closes a block, by the text from the block's opening word to the line's end. */
  block_ends: cases(),
  /** The header of a body whose functions have no bodies. */
  signatures: regex(),
  /** The header of a body in which `name(...)` declares a method. */
  members: regex(),
  /** What follows a header that opens a body. `$0` is the cursor, and a tab is one level. */
  bodies: cases(),
});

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
    if (!query && !treeSetter && language.files("sprig-punctuation.json").length === 0) {
      return undefined;
    }
    const data = language.data("punctuation", schema);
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
