import assert from "node:assert/strict";
import { splitjoinData } from "../../denops/sprig/splitjoin/rules.ts";
import { parseSelector } from "../../denops/sprig/splitjoin/selector.ts";
import { exists, ROOT } from "../../scripts/shell.ts";
import { casesOf, outcomeOf } from "../actions/support.ts";
import { at } from "../support/engine.ts";

const [split, join, toggle, recursive] = ["split", "join", "toggle", "split_recursive"].map(
  casesOf,
);
const using = (splitjoin: unknown) => ({ config: { splitjoin } });
const nodes = (javascript: unknown) => using({ nodes: { javascript } });
const JS = "javascript";

join.gives(JS, "f(\n  a,\n  lo‸ng,\n)", "f(a, lo‸ng)");
join.gives(JS, "f(\n  a‸,\n)", "f(‸a)");
split.gives(JS, "f('😀', ‸a)", "f(\n  '😀',\n  ‸a,\n)");
split.gives(JS, "f(a, ‸b)", "f‸(\n  a,\n  b,\n)", using({ cursor_behavior: "start" }));
split.gives(JS, "f(‸a, b)", "f(\n  a,\n  b,\n‸)", using({ cursor_behavior: "end" }));

join.gives(JS, "f‸(\n  a,\n);", "f(a);", using({ max_join_length: 5 }));
join.refused(JS, "f‸(\n  b,\n);", "max_join_length (4)", using({ max_join_length: 4 }));
split.gives(JS, "f‸(a b, c)", "f(\n  a b,\n  c,\n)", using({ check_syntax_error: false }));

recursive.gives(JS, "‸[{ a: [] }, f(b)]", "[\n  {\n    a: [],\n  },\n  f(\n    b,\n  ),\n]");
recursive.gives(JS, "‸{ if (a) { f(b) } }", "{\n  if (a) {\n    f(b)\n  }\n}");
split.gives(
  JS,
  "‸[[a], { b }]",
  "[\n  [\n    a,\n  ],\n  { b },\n]",
  nodes({ array: { recursive: true, recursive_ignore: ["object"] } }),
);

split.gives(JS, "f‸(c)", "f(\n  c\n)", using({ presets: { args: { last_separator: false } } }));
join.gives(JS, "‸[\n  a,\n]", "[ a ]", nodes({ array: { space_in_brackets: true } }));
split.gives(JS, "‸[a]", "[\n  a,\n  ]", nodes({ array: { last_indent: "inner" } }));
split.gives(JS, "‸[b]", "[\n  b]", nodes({ array: { last_indent: "attached" } }));
split.gives(JS, "f(‸[a])", "f(\n  [a],\n)", nodes({ array: false }));
split.absent(JS, "‸[]", nodes({ array: { format_empty_node: false } }));
split.refused(JS, "‸[c]", "not here", nodes({ array: { split: "not here" } }));
split.gives(JS, "‸[1, { a }]", "[\n  1, { a },\n]", nodes({ array: { attached: ["object"] } }));
split.gives(
  JS,
  "‸function f(a) {}",
  "function f(\n  a,\n) {}",
  nodes({ function_declaration: { target_nodes: ["formal_parameters"] } }),
);
join.gives(
  "lua",
  "‸do\n  a()\n  b()\nend",
  "do a(); b() end",
  using({
    nodes: {
      lua: { do_statement: { terminator: ";", no_terminator_after: ["'do'"], close: ["'end'"] } },
    },
  }),
);
split.gives(
  JS,
  "‸a, b",
  "a,\n  b",
  using({
    presets: { hanging: { separator: ",", brackets: "none" } },
    nodes: { javascript: { sequence_expression: "hanging" } },
  }),
);
split.gives(
  "go",
  "var a = f‸(b)",
  "var a = f(\n  b,\n)",
  using({ presets: { args: { last_separator: false } } }),
);
// A form changes only on request, and only through an action that is switched on.
split.absent(JS, "f = a ‸=> a");
split.absent(JS, "f = a ‸=> b", {
  config: { splitjoin: { reshape: true }, actions: { disabled: ["toggle_arrow_body"] } },
});
join.refused(
  "yaml",
  "‸a:\n  - b",
  "max_join_length (5)",
  using({ reshape: true, max_join_length: 5 }),
);
split.gives(
  JS,
  "‸if (a) b();",
  "if (a) {\n  b();\n}",
  using({
    reshape: true,
    nodes: { javascript: { if_statement: { split_with: ["toggle_braces"] } } },
  }),
);
// No setting gets a broken edit past the check.
join.refused(JS, "‸{\n  a\n  b\n}", "syntax error", nodes({ statement_block: { terminator: "" } }));

Deno.test("a bad setting is reported by its path, and the rest still holds", async () => {
  const messages: string[] = [];
  const setup = nodes({
    array: { separator: 1, last_separator: false },
    aray: "list",
    object: "x",
  });
  assert.equal(
    await outcomeOf("split", JS, "‸[a]", { ...setup, messages, runtimepath: [] }),
    "‸[\n  a\n]",
  );
  assert.deepEqual(messages, [
    "splitjoin.nodes.javascript.array.separator: expected a string, got 1",
    "splitjoin.nodes: aray: javascript has no such node type",
    'splitjoin.nodes: object: there is no preset "x"',
  ]);
});

const rows = (count: number, text: string) => Array(count).fill(text).join("\n");

Deno.test("a list is read in full, though the cursor's window has only part of it", async () => {
  const text = `x = [‸a,\n${rows(60, "  b, c,")}\n]`;
  const expected = `x = [\n  ‸a,\n${rows(60, "  b,\n  c,")}\n]`;
  assert.equal(await outcomeOf("split", JS, text), expected);
  assert.equal(await outcomeOf("split", JS, expected), undefined);
  const commented = `${rows(50, "a;")}\nx = ‸[\n${rows(4, "  b,")}\n  // c\n${rows(4, "  b,")}\n]`;
  assert.deepEqual(await outcomeOf("join", JS, commented), {
    refusal: "it would join across a line comment",
  });
});
toggle.refused(
  JS,
  `‸[${"\n  item,".repeat(60)}]`.replaceAll("item", "a_long_name"),
  "max_join_length",
);

const LANGUAGES = [...Deno.readDirSync(`${ROOT}/queries`)].map(({ name }) => name)
  .filter((name) => name !== "pug" && exists(`${ROOT}/queries/${name}/sprig-splitjoin.json`));

Deno.test("the data names only nodes that the grammars have", async () => {
  const unknown: string[] = [];
  for (const filetype of LANGUAGES) {
    await at(filetype, filetype === "php" ? "<?php ‸" : "‸", ({ tree }) => {
      const { language } = tree!;
      assert(Object.keys(splitjoinData(language).nodes).length > 0, filetype);
      const check = (source: string) => {
        for (const type of parseSelector(source)!.types.filter((type) => /^\w+$/.test(type))) {
          if (!language.hasNodeType(type)) unknown.push(`${language.name}: ${type}`);
        }
      };
      JSON.stringify(language.files("sprig-splitjoin.json").at(-1)!.data, (key, value) => {
        if (key.endsWith("_with")) return undefined;
        if (Array.isArray(value)) value.filter((each) => typeof each === "string").forEach(check);
        else if (key === "nodes") Object.keys(value).forEach(check);
        return value;
      });
    });
  }
  assert.deepEqual(unknown, []);
});
