/** The names in the editor's tag files that start with the keyword. */

import { integer, list, object, optional, string } from "../base/schema.ts";
import { type Context, defineSource, type Item } from "../engine/source.ts";
import { resolveFromEditor } from "./editor.ts";
import { tagLines } from "./tags/file.ts";

const schema = object({
  /** In place of the editor's. */
  files: optional(list(string())),
  limit: integer(100, 1),
});

/** By ctags' names of kinds, and by the letters that most languages agree on. */
const KINDS: Readonly<Record<string, string>> = {
  Class: "c class t type typedef",
  Constant: "d macro define constant",
  Enum: "g enum",
  EnumMember: "e enumerator enumConstant",
  Field: "m member field",
  Function: "f function func p prototype",
  Interface: "i interface trait",
  Method: "method singletonMethod",
  Module: "n namespace module package",
  Property: "property",
  Struct: "s struct u union",
  Variable: "v variable var l local",
};

const KIND_NAMES = new Map(
  Object.entries(KINDS).flatMap(([kind, names]) => names.split(" ").map((name) => [name, kind])),
);

export const tags = defineSource(schema, async (context, { files, limit }) => {
  const { keyword, manual, signal } = context;
  if (!manual && keyword === "") return [];
  const paths = await pathsOf(context, files);
  const found = await Promise.all(paths.map((path) => tagLines(path, keyword, limit, signal)));
  const items = new Map<string, Item>();
  for (const item of found.flat().map(itemOf)) {
    if (!items.has(item.label)) items.set(item.label, item);
  }
  const isExact = ({ label }: Item) => Number(label.startsWith(keyword));
  return [...items.values()].sort((a, b) => isExact(b) - isExact(a)).slice(0, limit);
});

async function pathsOf(context: Context, files?: string[]): Promise<string[]> {
  if (!files && context.workspace.editor !== "none") return await context.call.ask("tags", null);
  const paths = await Promise.all(
    (files ?? ["tags"]).map((file) => resolveFromEditor(context, file)),
  );
  return paths.flatMap((path) => path ?? []);
}

function itemOf(line: string): Item {
  const [, label, file, address, extra = ""] = /^(.*?)\t(.*?)\t(.*?)(?:;"\t(.*))?$/s.exec(line)!;
  const kind = KIND_NAMES.get(/(?:^|\t)(?:kind:)?(\w+)(?:\t|$)/.exec(extra)?.[1] ?? "");
  const code = /^[/?]\^(.*?)\$?[/?]$/.exec(address)?.[1].replace(/\\([\\/])/g, "$1").trim();
  return {
    label,
    // Languages differ on whether a member is a field or a method.
    kind: kind === "Field" && code?.includes(`${label}(`) ? "Method" : kind,
    detail: file,
    documentation: code && `\`\`\`\n${code}\n\`\`\``,
  };
}
