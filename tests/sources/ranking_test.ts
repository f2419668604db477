import assert from "node:assert/strict";
import { acceptedIn } from "../../denops/sprig/completion/ranking/accepted.ts";
import {
  accepted,
  everywhere,
  labels,
  marked,
  offers,
  offersIn,
  workspaceFor,
} from "../support/engine.ts";

const inFunction = (body: string) => `function f(rows, user) {\n${body}\n}`;

const FIRST: [why: string, filetype: string, text: string, label: string][] = [
  [
    "what followed the same tokens beats what is nearer",
    "javascript",
    inFunction("  send(rows);\n  send(rows);\n  const rate = 1;\n  send(r‸"),
    "rows",
  ],
  [
    "a name in scope beats a nearer one that is out of it",
    "python",
    "def f(total):\n    def g():\n        tally = 1\n    return t‸",
    "total",
  ],
  [
    "the same receiver's member comes first",
    "python",
    "def t(self, x):\n    self.assertEqual(1, 2)\n    x.astype(int)\n    self.as‸",
    "assertEqual",
  ],
  ["a template's whole name leads", "javascript", inFunction("  rows.length;\n  user.log‸"), "log"],
  [
    "a member that the receiver has beats a template's whole name",
    "javascript",
    inFunction("  rows.letters;\n  rows.let‸"),
    "letters",
  ],
  [
    "two letters are the start of a member",
    "typescript",
    inFunction("  Object.assign(user, rows);\n  Object.as‸"),
    "assign",
  ],
  ["a mark is not above a name", "typescript", "const parsed = 1;\nconst q = pars‸", "parsed"],
];

for (const [why, filetype, text, label] of FIRST) {
  Deno.test(`ranking: ${why}`, async () => assert.equal((await labels(filetype, text))[0], label));
}

Deno.test("ranking: after a bare dot, members come before templates", async () => {
  const menu = await offers(
    "javascript",
    inFunction("  rows.push(1);\n  rows.push(rows.length);\n  rows.‸"),
  );
  assert.deepEqual(menu.slice(0, 2).map(({ label }) => label), ["push", "length"]);
  assert(menu.length > 10);
});

Deno.test("ranking: a name has one row, however many sources know it", async () => {
  assert.deepEqual(await labels("lua", "local count = 1\nprint(count)\nprint(cou‸)"), ["count"]);
});

Deno.test("ranking: the names of one template share a row, and each works", async () => {
  const rows = await labels("javascript", inFunction("  user.‸"));
  assert.equal(rows.filter((label) => ["return", "ret"].includes(label)).length, 1);
  for (const name of ["return", "ret"]) {
    const text = inFunction(`  f();\n  user.${name}‸`);
    const [first] = await offers("javascript", text);
    assert.equal(accepted(text, first), inFunction("  f();\n  return user;‸"));
  }
});

Deno.test("ranking: a name that was accepted moves up", async () => {
  const workspace = await workspaceFor();
  const { document, position } = marked("lua", "local alpha, alto = 1, 2\nprint(al‸)");
  const menu = async () => (await offersIn(workspace, document, position))!.map((o) => o.label);
  const [first, second] = await menu();
  acceptedIn(workspace).add(second);
  assert.deepEqual((await menu()).slice(0, 2), [second, first]);
});

Deno.test("ranking: it is a stage that a pipeline can name", async () => {
  const text = inFunction("  send(rows);\n  send(rows);\n  const rate = 1;\n  send(r‸");
  const first = async (stage: string) =>
    (await labels("javascript", text, { config: everywhere(["pipeline", "buffer", stage]) }))[0];
  assert.deepEqual([await first("prefix"), await first("rank")], ["rate", "rows"]);
});

Deno.test("ranking: it follows an edit", async () => {
  const workspace = await workspaceFor();
  const { document, position } = marked("lua", "send(alto)\nsend(alto)\nx = alpha\nsend(al‸");
  const first = async () => (await offersIn(workspace, document, position))![0].label;
  assert.equal(await first(), "alto");
  document.splice(0, 3, ["send(alpha)", "send(alpha)", "x = alto"]);
  assert.equal(await first(), "alpha");
});
