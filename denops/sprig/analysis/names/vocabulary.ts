/** `sprig-words.json`: a language's line comments, and its keywords with where each can stand. */

import { boolean, list, object, optional, type Parsed, record, string } from "../../base/schema.ts";
import type { Language } from "../../syntax/language.ts";

const types = optional(list(string()));

const placement = object({
  /**
   * The grammar's tokens that tell where these words can stand. The default is the word itself,
   * which does not serve for one that is a named node (`True`) or can be a name too (`type`).
   * With an empty list, the other keys alone decide.
   */
  like: types,
  /** One of these nodes must be around the cursor, such as a loop for `break`. */
  inside: types,
  /** The search for `inside` ends at these, such as a function. Without `inside`, they forbid it. */
  not_in: types,
  /** The words continue one of these nodes, which must end just before, as `else` does an `if`. */
  continues: types,
  /** An earlier word of the line must be one of these, such as `for` for `of`. */
  after_word: types,
  /** They alone can come first in a block whose first line has this word, such as `switch`. */
  first_in: string(),
  /** Whether they must be the first word of their line. */
  starts_line: boolean(false),
});

export type Placement = Parsed<typeof placement>;

const schema = object({
  line_comments: list(string()),
  /** A key is one keyword, or several with blanks between them. */
  keywords: record(placement),
});

export const vocabularyOf = (language: Language) => language.data("words", schema);
