/** The LuaCATS types and the Lua builders keep up with the backend. */

import assert from "node:assert/strict";
import { join } from "node:path";
import { parseConfig } from "../../denops/sprig/app/config.ts";
import * as api from "../../denops/sprig/mod.ts";
import { sources } from "../../denops/sprig/sources/registry.ts";
import { ROOT } from "../../scripts/shell.ts";

const read = (name: string) => Deno.readTextFileSync(join(ROOT, "lua/sprig", name));
const TYPES = read("types.lua");

/** The type of each field of a class, by name. */
function fieldsOf(name: string): Record<string, string> | undefined {
  const [, parent, body] =
    TYPES.match(new RegExp(`@class ${name}(?:: (.*))?\n((?:---@field .*\n)+)`)) ?? [];
  const fields = [...body?.matchAll(/@field (?:public )?(\w+)\?? ((?:, |\S)+)/g) ?? []];
  const own = Object.fromEntries(fields.map(([, key, type]) => [key, type]));
  return body ? { ...parent && fieldsOf(parent), ...own } : undefined;
}

/** The options at `path`, as the message about an unknown one lists them. */
function optionsAt(path: string[]): string[] | undefined {
  let known: string | undefined;
  parseConfig(path.reduceRight((inner, key) => ({ [key]: inner }), { "?": 1 }), (at, problem) => {
    if (at.endsWith('["?"]')) known ??= /known keys: (.*)\)/.exec(problem)?.[1];
  });
  return known?.split(", ").sort();
}

Deno.test("the types of setup() name every option, and no other", () => {
  const check = (path: string[], type: string) => {
    const fields = (type.match(/sprig\.\w+/g) ?? []).map(fieldsOf).find(Boolean);
    // A group of actions may be a list too, so its type is a plain table.
    if (type.includes("sprig.Actions")) return;
    const inner = [...path, ...(type.match(/table<string/g) ?? []).map(() => "key")];
    assert.deepEqual(fields && Object.keys(fields).sort(), optionsAt(inner), inner.join("."));
    for (const [key, each] of Object.entries(fields ?? {})) check([...inner, key], each);
  };
  check([], "sprig.Config");
});

Deno.test("Lua and TypeScript have the same builders, and one for each source", () => {
  for (const kind of ["sources", "combinators", "filters", "comparators"] as const) {
    const names = [...read(`${kind}.lua`).matchAll(/(\w+) = builder\("\1"\)/g)].map(([, it]) => it);
    assert.deepEqual(names.sort(), Object.keys(api[kind]).sort());
  }
  assert.deepEqual(Object.keys(sources).filter((name) => !(name in api.sources)), []);
});
