import assert from "node:assert/strict";
import { runCallback } from "../../denops/sprig/actions/effects.ts";
import { isMultiline, padded, text } from "../../denops/sprig/actions/helpers.ts";
import { describeActions } from "../../denops/sprig/actions/inspect.ts";
import { listOffers, plan, type Request } from "../../denops/sprig/actions/offers.ts";
import type { UserAction } from "../../denops/sprig/actions/user.ts";
import type { Node } from "../../denops/sprig/syntax/runtime.ts";
import { accepted, at, labels, offers, type Setup } from "../support/engine.ts";
import { casesOf, outcomeOf } from "./support.ts";

const configured = (actions: unknown): Setup => ({ config: { actions } });
const mine = (run: UserAction) => ({ name: "mine", run });
const bound = (key: string, run: UserAction, language = "*") =>
  configured({ bindings: { [language]: { [key]: mine(run) } } });
const planned = (filetype: string, code: string, request: Partial<Request>, setup?: Setup) =>
  at(filetype, code, async (place) => {
    const { offers, ...rest } = await plan(place, { names: [], ...request });
    return { names: offers.map(({ action }) => action.name), ...rest };
  }, setup);

{
  const { gives, refused, absent } = casesOf("mine");
  gives("python", "x = f(g‸(1))", "x = f(G(1))", bound("call", (node) => text(node).toUpperCase()));
  gives(
    "lua",
    "x = ‸1",
    "x = 3",
    configured({
      bindings: { "*": { number: mine(() => "2") }, lua: { number: mine(() => "3") } },
    }),
  );
  gives(
    "python",
    "print(‸a)",
    "log(a)",
    bound('((call function: (_) @name) @node (#eq? @name "print"))', (_, { captures }) => ({
      text: "log",
      target: captures.name,
    })),
  );
  gives(
    "python",
    "f(‸a, b, c)",
    "f(b, ‸a, c)",
    bound("argument_list", (node) => {
      const [first, second] = node.namedChildren as Node[];
      return { text: `${second.text}, ${first.text}`, target: [first, second], cursor: { col: 3 } };
    }),
  );
  gives(
    "javascript",
    "function f() {\n  ‸g(`\n`);\n}",
    "function f() {\n  try {\n    g(`\n`);\n  } finally {\n    ‸h();\n  }\n}",
    bound("expression_statement", (node) => ({
      text: ["try {", node.text, "} finally {", "h();", "}"],
      cursor: { row: 4 },
      reindent: true,
    })),
  );
  gives(
    "python",
    "def f():\n  ‸g()",
    "def f():\n  if a:\n    g()",
    bound("expression_statement", (node) => ({ text: ["if a:", node.text], reindent: true })),
  );
  gives(
    "python",
    "‸[1,2]",
    "[1, 2]",
    bound("list", (node) => {
      assert(!isMultiline(node));
      return node.children.map((child) => padded(child!, { ",": "%s " })).join("");
    }),
  );
  gives("python", "x = ‸1", "x = 2", configured({ sets: { own: [mine(() => "2")] } }));
  refused("python", "x = ‸1", "syntax error", bound("integer", () => "(("));
  refused("python", "x = ‸1", "not today", bound("integer", () => ({ refusal: "not today" })));
  absent("python", "x = ‸1", bound("integer", () => undefined));
}

Deno.test("a failing action is reported, and the others are still offered", async () => {
  for (const run of [() => assert.fail("oops"), () => ({ txet: "" }), () => ({ text: 7 })]) {
    const messages: string[] = [];
    const bindings = { python: { true: [{ name: "mine", run }, "toggle_boolean"] } };
    const { names } = await planned("python", "‸True", {}, {
      ...configured({ bindings }),
      messages,
    });
    assert.deepEqual(names, ["toggle_boolean"]);
    assert.match(messages.join(), /^The action mine failed: .*(oops|txet|string)/);
  }
});

Deno.test("a callback runs only when it is called for", async () => {
  let calls = 0;
  const setup = bound("integer", () => ({ text: "2", callback: () => calls++ }));
  const [{ outcome }] = await at("python", "‸1", listOffers, setup);
  assert.equal(calls, 0);
  await runCallback(outcome.effects!.callback);
  assert.equal(calls, 1);
});

Deno.test("a request is for all, a name or a set, and says why nothing came", async () => {
  const code = "x = ‸True == a";
  const both = ["toggle_boolean", "toggle_operator"];
  assert.deepEqual(await planned("python", code, {}), { names: both, all: false });
  assert.deepEqual(await planned("python", code, { ask: false }), { names: [both[0]], all: true });
  assert.deepEqual((await planned("python", code, { prefer: both[1] })).names, [both[1]]);
  const sets = { flip: { actions: both.toReversed(), ask: false } };
  assert.deepEqual(await planned("python", code, { names: ["flip"] }, configured({ sets })), {
    names: both.toReversed(),
    all: true,
  });
  const off = configured({
    disabled: [both[0]],
    bindings: { python: { comparison_operator: false } },
  });
  assert.equal((await planned("python", code, {}, off)).message, "no action here");
  const join = { names: ["join"] };
  assert.match(
    (await planned("lua", "t = ‸{\n  1, -- a\n}", join)).message!,
    /join is refused.*comment/,
  );
  const quiet = { config: { splitjoin: { notify: false } } };
  assert.equal((await planned("lua", "‸t = 1", join, quiet)).message, undefined);
  await assert.rejects(planned("python", code, { names: ["nope"] }), /no action "nope"/);
});

Deno.test("the menu has actions on the manual trigger, with a preview", async () => {
  const code = "x = True‸";
  assert(!(await labels("python", code)).includes("toggle_boolean"));
  assert(
    (await labels("python", code, configured({ as_you_type: true }))).includes("toggle_boolean"),
  );
  const item = (await offers("python", code, { manual: true }))
    .find(({ label }) => label === "toggle_boolean")!;
  assert.match(item.documentation!, /x = False/);
  assert.equal(accepted(code, item), "x = False‸");
});

Deno.test("inspect gives each action, and the reason for a refusal", async () => {
  assert.deepEqual(await at("ruby", 'x = "#{‸a_b}"', describeActions), [
    "Actions:",
    "  cycle_case, on identifier from 1:8",
    "  cycle_quotes, on string from 1:5: refused, ' would not interpolate",
  ]);
});

Deno.test("the climb leaves code that is embedded in a line, but not a script", async () => {
  const split = { names: ["split"] };
  const attribute = '<template><a b="c" @click="‸go">d</a></template>';
  assert.deepEqual((await planned("vue", attribute, split)).names, ["split"]);
  assert.deepEqual((await planned("html", "<p><script>\n‸go\n</script></p>", split)).names, []);
});

Deno.test("an action sees the lines that a window leaves out", async () => {
  const items = Array.from({ length: 200 }, (_, at) => `    ${at},`);
  const code = ["‸if (a) {", "  f([", ...items, "  ]);", "}"].join("\n");
  const result = await outcomeOf("toggle_braces", "javascript", code) as string;
  assert.equal(result.replace("‸", ""), ["if (a)", "  f([", ...items, "  ]);"].join("\n"));
});
