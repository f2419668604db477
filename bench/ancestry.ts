import type { View } from "../denops/sprig/syntax/view.ts";

/** The nodes around the first and the last character of a document's line, with where each starts. */
export function ancestry(view: View, line: number): string | undefined {
  const span = view.lineAt(view.offset({ line, character: 0 }));
  const text = view.slice(span);
  if (text.trim() === "") return undefined;
  return [text.search(/\S/), text.trimEnd().length - 1].map((column) => {
    const offset = span.startIndex + column;
    return view.path(offset, offset + 1).map((node) => {
      const start = view.position(node.startIndex);
      // A run of statements starts wherever its first one that is left does.
      const isRun = node.id === view.root.id || view.language.facts.bodies.includes(node.type);
      return start.line === line && !isRun ? `${node.type}:${start.character}` : node.type;
    }).join(" ");
  }).join(" | ");
}
