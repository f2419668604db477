import assert from "node:assert/strict";
import { listOffers } from "../../denops/sprig/actions/offers.ts";
import { BUILT_IN_RULES } from "../../denops/sprig/actions/registry.ts";
import { rolesIn } from "../../denops/sprig/analysis/roles.ts";
import { at } from "../support/engine.ts";
import { casesOf, outcomeOf } from "./support.ts";

for (const [name, variants] of BUILT_IN_RULES) {
  const examples = variants.flatMap(({ example }) => Object.entries(example));
  Deno.test(`${name} has an example`, () => assert(examples.length > 0));
  for (const [language, texts] of examples) {
    for (let at = 0; at < texts.length; at += 2) {
      casesOf(name).gives(language, texts[at], texts[at + 1]);
    }
  }
}

const withRules = (rewrites, more = {}) => ({ config: { actions: { rewrites } }, ...more });
const titles = (filetype, text, setup?, search?) =>
  at(filetype, text, async (place) => (await listOffers(place, search)).map((o) => o.title), setup);

const FLIP = withRules({
  flip: {
    title: "Flip `$operator`",
    match: "@binary",
    on: "keyword",
    refuse: { "the order matters": { left: { has_effect: true }, right: { has_effect: true } } },
    let: { flipped: ["lookup", "operator", { "<": ">", "*": "*" }] },
    edit: { left: "$right", operator: "$flipped", right: "$left" },
  },
});
const flip = casesOf("flip");
flip.gives("lua", "x = a ‸< b", "x = b > a", FLIP);
flip.gives("python", "x = a / b ‸* c", "x = c * (a / b)", FLIP);
flip.absent("go", "var x = a ‸- b", FLIP);
flip.refused("javascript", "f() ‸< g()", "the order matters", FLIP);

Deno.test("a rule is listed where its `on` says, under a title made for the offer", async () => {
  assert((await titles("lua", "x = a ‸< b", FLIP)).includes("Flip `<`"));
  assert(!(await titles("lua", "x = ‸a < b", FLIP)).includes("Flip `<`"));
  assert((await titles("javascript", "if (‸a) f(); else g();")).includes("Invert if"));
  assert(!(await titles("javascript", "if (a) ‸f(); else g();")).includes("Invert if"));
});

Deno.test("with a selection, the nodes around it are tried", async () => {
  const selection = { start: { line: 0, character: 4 }, end: { line: 0, character: 9 } };
  assert((await titles("lua", "x = ‸a < b", FLIP, { selection })).includes("Flip `<`"));
});

Deno.test("a tab stop is mirrored across a rule's edits", async () => {
  const setup = withRules({
    both: { match: "@binary", edit: { left: "$1", right: "${1:n} + 1" } },
  });
  const edit = await at("python", "a ‸* b", async (place) => {
    const offers = await listOffers(place);
    return offers.find(({ action }) => action.name === "both").outcome.edit;
  }, setup);
  assert.equal(edit.text, "n * (n + 1)");
  assert.deepEqual(edit.stops, [{ index: 1, start: 0, end: 1 }, { index: 1, start: 5, end: 6 }]);
});

const DOUBLE = withRules({
  double: { match: "(call arguments: (_ (_) @x .)) @node", edit: { node: "$x * 2" } },
  lift: { match: "while_statement", edit: { node: "$condition\n$body" } },
  other: { match: "@not", edit: { node: "$left" } },
});
casesOf("double").gives("python", "y = 2 ** ‸f(a + b)", "y = 2 ** ((a + b) * 2)", DOUBLE);
casesOf("double").refused("python", "y = ‸f(  # why\n  a)", "comment", DOUBLE);
casesOf("double").absent("lua", "y = ‸f(a)", DOUBLE);
casesOf("lift").gives("python", "‸while a:\n  b\n  c", "a\nb\nc", DOUBLE);
casesOf("other").refused("python", "‸not a", 'no part "left"', DOUBLE);

Deno.test("a faulty rule is reported once, with its path, and the others work", async () => {
  const messages = [];
  const setup = withRules({
    bad_let: { match: "@if", let: { x: ["shout", "then"] }, edit: { then: "$x" } },
    bad_query: { match: "(call @x", edit: { x: "1" } },
    no_edit: { match: "@if" },
    typo: { match: "@not", edit: { node: "$oprand" } },
    drop: { match: "@not", edit: { node: "$operand" } },
  }, { messages });
  assert.deepEqual(await titles("python", "‸not a", setup), ["drop"]);
  assert.deepEqual(messages.map((text) => /actions\.rewrites\.[\w.]+/.exec(text)?.[0]).sort(), [
    "actions.rewrites.bad_let.let.x",
    "actions.rewrites.bad_query.match",
    "actions.rewrites.no_edit.edit",
    "actions.rewrites.typo.edit",
  ]);
});

Deno.test("a role that no language has is reported once, with its path", async () => {
  const messages = [];
  const setup = withRules({
    lost: { match: "@iff", edit: { node: "x" } },
    picky: { match: "@not", where: { operand: { is_not: "@cal" } }, edit: { node: "x" } },
    elsewhere: { match: ["@ternary", "@items"], edit: { node: "x" } },
  }, { messages });
  await at("go", "var x = ‸a", async (place) => {
    await listOffers(place);
    await listOffers(place);
  }, setup);
  assert.deepEqual(messages, [
    'actions.rewrites.lost.match: there is no role "@iff"',
    'actions.rewrites.picky.where.operand: there is no role "@cal"',
  ]);
});

Deno.test("a user's rule replaces the built-in one of its name", async () => {
  const setup = withRules({ invert_if: { match: "@if", edit: { condition: "no" } } });
  assert.equal(await outcomeOf("invert_if", "python", "‸if a: b", setup), "‸if no: b");
});

Deno.test("an expression's effect is told by its roles", async () => {
  for (
    const [filetype, text, effect] of [
      ["javascript", "a.b[0] + 1", "none"],
      ["javascript", "[() => f(a++)]", "none"],
      ["javascript", "f(() => a++)", "writes"],
      ["python", "(n := 1)", "writes"],
      ["python", "a + f(b)", "calls"],
      ["ruby", "a << 1", "calls"],
    ]
  ) {
    const found = await at(
      filetype,
      "‸" + text,
      ({ tree: { view } }) => rolesIn(view).effectOf(view.root),
    );
    assert.equal(found, effect, text);
  }
});
