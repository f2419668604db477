/** The macros that a file defines. They stand for text, so the tree does not show what they do. */

import { refuse } from "../rewrite/refusal.ts";
import type { Span } from "../syntax/query.ts";
import type { Site } from "./types.ts";

interface Macro {
  name: string;
  /** Its body, with every literal and all that is in brackets left out. */
  outline: string;
}

/** The macros that the code at `span` names, and those that their bodies name in turn. */
export function macrosIn({ view, place, data }: Site, span: Span): Macro[] {
  const { macro_definition } = data;
  if (!macro_definition) return [];
  const { lines } = place.document;
  const definitions = lines.flatMap((line, row) => {
    const [head, name] = macro_definition.exec(line) ?? [];
    if (!head) return [];
    let body = line.slice(head.length);
    while (body.endsWith("\\")) body = body.slice(0, -1) + (lines[++row] ?? "");
    return { name, outline: outlineOf(body) };
  });
  const names = new Set(view.slice(span).match(/\w+/g));
  const found: Macro[] = [];
  for (const name of names) {
    for (const macro of definitions.filter((each) => each.name === name)) {
      found.push(macro);
      for (const word of macro.outline.match(/\w+/g) ?? []) names.add(word);
    }
  }
  return found;
}

function outlineOf(body: string): string {
  let outline = body.replace(/"(?:\\.|[^"])*"|'(?:\\.|[^'])*'/g, "0")
    .replace(/\/\*.*?(?:\*\/|$)|\/\/.*/g, "");
  for (let before; before !== outline;) {
    [before, outline] = [outline, outline.replace(/\([^()]*\)|\{[^{}]*\}|\[[^[\]]*\]/g, " ")];
  }
  return outline.trim();
}

/** Refuses if a macro in `span` has a bare operator, as in `#define N a + b`. */
export function demandTightMacros(site: Site, span: Span): void {
  const loose = macrosIn(site, span)
    .find(({ outline }) => /.[-+*/%&|^<>=?,]/.test(outline.replaceAll("->", "")));
  if (loose) refuse(`the macro ${loose.name} has an operator outside parentheses`);
}

/** Whether the macro that starts `statement` may be several statements, or an `if` with no `else`. */
export function mayBeSeveral(site: Site, statement: Span): boolean {
  return macrosIn(site, statement).some(({ outline }) => /;|\b(?:if|else)\b/.test(outline));
}
