/** The words of the buffer, nearest first. */

import { type Name, Shortlist } from "../analysis/names/shortlist.ts";
import { Words } from "../analysis/names/words.ts";
import { integer, object, oneOf, type Parsed, string } from "../base/schema.ts";
import { type Context, defineSource, type Items } from "../engine/source.ts";
import type { Document } from "../text/document.ts";
import { trailingWord } from "../text/words.ts";

const schema = object({
  /** Besides this one: none, those of its filetype, or all that sprig has been used in. */
  buffers: oneOf("current", "filetype", "all"),
  /** Shorter words are not offered. */
  min_length: integer(2, 1),
  /** Characters of a word, besides those of the language's names. */
  word_characters: string(),
  limit: integer(60, 1),
});

type Options = Parsed<typeof schema>;

export const buffer = defineSource(schema, (context, options) => {
  const extra = (context.tree?.language.facts.word_characters ?? "") + options.word_characters;
  const prefix = options.word_characters ? trailingWord(context.before, extra) : context.keyword;
  // A menu would be in the way after every space, and of every number.
  if (!context.manual && /^\d*$/.test(prefix)) return [];

  const indexes = documentsFor(context, options).map((document) => Words.of(document, extra));
  const pending = indexes.flatMap((words) => words.caughtUp() ?? []);
  const items = () => itemsFrom(indexes, prefix, context, options);
  return pending.length === 0 ? items() : Promise.all(pending).then(items);
});

function documentsFor({ host, workspace }: Context, { buffers }: Options): Document[] {
  if (buffers === "current") return [host];
  const others = [...workspace.documents.values()].filter((document) =>
    document !== host && !document.excess && workspace.isEnabled(document) &&
    (buffers === "all" || document.options.filetype === host.options.filetype)
  );
  return [host, ...others];
}

function itemsFrom(indexes: Words[], prefix: string, context: Context, options: Options): Items {
  const list = new Shortlist<string>(prefix, options.limit);
  const visit = (word: Name) => {
    if (word.text.length >= options.min_length) list.add(word, word.text);
  };
  const { line, character } = context.toHostPosition(context.position);
  const typing = indexes[0].around(line, character);
  if (typing && indexes.reduce((sum, words) => sum + words.count(typing), 0) <= 1) {
    list.exclude(typing);
  }
  indexes[0].near(line, list, visit);
  for (const words of indexes) words.anywhere(list, context.manual, visit);
  return list.values.map((label) => ({ label, prefix }));
}
