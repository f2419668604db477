/** LuaSnip's snippets, and those in VS Code's files. */

import { absolutePath } from "../base/paths.ts";
import { boolean, custom, list, object, type Parsed } from "../base/schema.ts";
import { type Context, defineSource, type Item } from "../engine/source.ts";
import { snippetEdit } from "../text/snippet.ts";
import { trailingWord } from "../text/words.ts";
import { languageIds, snippetsFor } from "./snippets/library.ts";

const absolute = custom("a path that is absolute or starts with ~", "", (value) => {
  return typeof value === "string" ? absolutePath(value) : undefined;
});

const schema = object({
  /** Snippet files, and folders of them. */
  paths: list(absolute),
  /** Whether packages and `snippets/` folders on 'runtimepath' are read. */
  runtimepath: boolean(true),
  luasnip: boolean(true),
});

const EDITOR_VARIABLE = /\$\{?(?:WORKSPACE_|RELATIVE_FILEPATH|LINE_COMMENT|BLOCK_COMMENT_)/;

export const snippets = defineSource(schema, async (context, options) => {
  if (!context.manual && /(?:^|\s)$/.test(context.before)) return [];
  const [own, filed] = await Promise.all([
    options.luasnip && context.workspace.editor === "nvim" ? fromLuaSnip(context) : [],
    fromFiles(context, options),
  ]);
  // LuaSnip may have loaded the same files.
  const taken = new Set(own.map(({ label }) => label));
  return [...own, ...filed.filter(({ label }) => !taken.has(label))];
});

async function fromLuaSnip(context: Context): Promise<Item[]> {
  const { document, host, call } = context;
  const filetype = document === host ? "" : context.tree?.language.name ?? "";
  const found: { id: number; trigger: string; name?: string }[] = JSON.parse(
    await call.ask("luasnip", { filetype }),
  );
  return found.flatMap(({ id, trigger, name }) => {
    const item = itemFor(trigger, name, context);
    if (!item) return [];
    const edit = { range: rangeOf(item, context), text: trigger };
    return { ...item, edit, hook: { name: "luasnip", args: { id }, describes: true } };
  });
}

async function fromFiles(context: Context, options: Parsed<typeof schema>): Promise<Item[]> {
  const { document, workspace, tree, call } = context;
  const ids = languageIds(document.options.filetype, tree?.language.name);
  const runtimepath = options.runtimepath ? workspace.languages.runtimepath : [];
  const all = await snippetsFor(ids, options.paths, runtimepath, workspace);
  const found = all.flatMap((snippet) =>
    snippet.prefixes.flatMap((trigger) => {
      const item = itemFor(trigger, snippet.name, context);
      return item ? { snippet, item } : [];
    })
  );
  const asks = workspace.editor !== "none" &&
    found.some(({ snippet }) => EDITOR_VARIABLE.test(snippet.body));
  const variables = asks ? await call.ask<Record<string, string>>("variables", null) : {};
  return found.map(({ snippet: { body, description }, item }) => ({
    ...item,
    documentation: description,
    edit: () => snippetEdit(document, rangeOf(item, context), body, variables),
  }));
}

/** A trigger such as `#inc` or `else if` is matched against more than the keyword. */
function itemFor(trigger: string, name: string | undefined, context: Context): Item | undefined {
  const { before, keyword, manual } = context;
  const lower = trigger.toLowerCase();
  let prefix = keyword;
  for (
    let length = keyword.length + 1;
    length <= Math.min(trigger.length, before.length);
    length++
  ) {
    const typed = before.slice(-length);
    if (!lower.startsWith(typed.toLowerCase())) continue;
    const splitsWord = trailingWord(typed[0]) && trailingWord(before.slice(0, -length));
    if (!splitsWord) prefix = typed;
  }
  if (prefix === "" && !manual) return undefined;
  return { label: trigger, prefix, kind: "Snippet", detail: name === trigger ? undefined : name };
}

function rangeOf({ prefix = "" }: Item, { position: end }: Context) {
  return { start: { line: end.line, character: end.character - prefix.length }, end };
}
