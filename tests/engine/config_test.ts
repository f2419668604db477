import assert from "node:assert/strict";
import { parseConfig } from "../../denops/sprig/app/config.ts";
import { describeConfig } from "../../denops/sprig/app/inspect.ts";
import { prepare } from "../../denops/sprig/app/prepare.ts";
import { labels, marked, offersIn, seeded, workspaceFor } from "../support/engine.ts";

const one = () => ["one"];

function reports(name: string, config: unknown, message: RegExp) {
  Deno.test(`${name} is reported with its path, and the rest works`, async () => {
    const messages: string[] = [];
    const workspace = await workspaceFor({ config, messages });
    const { document, position } = marked("python", "o‸");
    await prepare(workspace, document);
    const items = await offersIn(workspace, document, position);
    document.close();
    assert.deepEqual(items?.map(({ label }) => label), ["one"]);
    assert.equal(messages.length, 1, messages.join("\n"));
    assert.match(messages[0], message);
  });
}

const python = (table: object) => ({ completion: { python: { default: one, ...table } } });
reports("an unknown key", { ...python({}), menu: { outo: true } }, /^menu.outo: unknown key/);
reports("a wrong type", { ...python({}), enabled: "yes" }, /^enabled: expected true or false/);
reports(
  "an unknown source",
  python({ default: ["combine", "bufer", one] }),
  /^completion.python.default\[2\]: unknown source "bufer" \(known: .*buffer/,
);
reports(
  "an unknown filter",
  python({ default: ["pipeline", one, "fuzy"] }),
  /\[3\]: unknown filter/,
);
reports("a filter as a source", python({ default: ["combine", one, "fuzzy"] }), /is not a source/);
reports(
  "a source's unknown option",
  python({ comment: ["none", { x: 1 }] }),
  /\[2\].x: unknown key/,
);
reports(
  "a bad query",
  python({ "(call\n  (nope)) @c": one }),
  /node type 'nope' at line 2, column 4/,
);
reports(
  "an unclosed query",
  python({ "(call @c": one }),
  /"\(call @c"\]: bad query syntax at line 1/,
);
reports(
  "an unknown predicate",
  python({ '((call) @c (#nope? @c "a"))': one }),
  /predicate #nope\?/,
);
reports("an unknown node type", python({ coment: one }), /python.coment: python has no such node/);
reports("an unknown capture", python({ "(call) @c": { d: one } }), /\.d: the query has no such/);
reports("a relative module", { ...python({}), module: "sprig.ts" }, /^module: .*must be absolute/);
reports(
  "a missing module",
  { ...python({}), module: "/no/such.ts" },
  /^module: \/no\/such.ts is left/,
);

Deno.test("a rule under default need not fit every language", async () => {
  const completion = { default: { "(jsx_element) @e": "none", default: one } };
  assert.deepEqual(await labels("python", "‸", { config: { completion } }), ["one"]);
});

Deno.test("a buffer's configuration is laid over the global one, but loads no code", async () => {
  const messages: string[] = [];
  const workspace = await workspaceFor({ config: { menu: { auto: false } }, messages });
  const { document } = marked("", "‸", { config: { enabled: 0, module: "/a.ts" } });
  const { enabled, menu, module } = workspace.configOf(document);
  assert.deepEqual([enabled, menu.auto, module], [false, false, undefined]);
  assert.deepEqual(messages, ["b:sprig.module: it cannot be set for one buffer"]);
  assert.equal(workspace.config.enabled, true);
});

Deno.test("the configuration in force shows defaults and functions", () => {
  const shown = JSON.parse(describeConfig(parseConfig(python({}), assert.fail)).join("\n"));
  assert.deepEqual([shown.host, shown.completion.python], ["auto", { default: "<function>" }]);
});

Deno.test("no configuration crashes the parser", () => {
  const random = seeded(7);
  const known = (value: unknown): string[] =>
    typeof value === "object" && value
      ? Object.entries(value).flatMap(([key, member]) => [key, ...known(member)])
      : [];
  const top = Object.keys(JSON.parse(describeConfig(parseConfig({}, assert.fail)).join("")));
  const words = [
    ...known(JSON.parse(describeConfig(parseConfig({}, assert.fail)).join(""))),
    ...["pipeline", "combine", "amount", "path", "python", "*", "(a) @b", "defaults.", "__proto__"],
    ...["constructor", "$function", "ins_completion", "optional", ""],
  ];
  const value = (depth: number): unknown => {
    const many = () => Array.from({ length: random(4) }, () => value(depth - 1));
    const kind = random(depth > 0 ? 7 : 3);
    if (kind === 0) return [null, true, -1, 0.5, 3, one, { $function: 1 }][random(7)];
    if (kind < 3) return words[random(words.length)];
    if (kind < 5) return many();
    return Object.fromEntries(many().map((member) => [words[random(words.length)], member]));
  };
  let complaints = 0;
  for (let round = 0; round < 5000; round++) {
    describeConfig(parseConfig({ [top[random(top.length)]]: value(5) }, () => complaints++));
  }
  assert(complaints > 1000);
});
