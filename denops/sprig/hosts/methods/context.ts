/** What `sprig#context()` and `sprig#matches()` ask. */

import { contextData } from "../../completion/context_data.ts";
import { capturesAt, select, selectableTypes } from "../../completion/select.ts";
import { trailingWord } from "../../text/words.ts";
import type { Methods } from "../invocation.ts";

export const contextMethods: Methods = {
  /**
   * Takes `cursor` and `selectors`. Gives the `context`, and as `matches` those of the selectors
   * that hold, with every node type that would, so that the client need not ask about each.
   */
  context: (invocation) =>
    invocation.atCursor((place) => {
      const { document, position, tree } = place;
      const before = document.line(position.line).slice(0, position.character);
      const keyword = trailingWord(before, tree?.language.facts.word_characters);
      const held = (invocation.params.selectors as string[])
        .filter((selector) => capturesAt(place, selector, `matches(${JSON.stringify(selector)})`));
      return {
        context: contextData({ ...place, before, keyword, captures: select(place).captures }),
        matches: [...selectableTypes(place), ...held],
      };
    }),
};
