import assert from "node:assert/strict";
import { detachedCall } from "../../denops/sprig/base/call.ts";
import { complete } from "../../denops/sprig/completion/complete.ts";
import { MARK, marked, workspaceFor } from "../support/engine.ts";

const CASES = [
  [
    "python",
    "format_name = 1\ndef f(rows, Rate):\n    force = 2\n    ‸\n    return rows",
    "for row in rows: format_name(Rate, force)",
  ],
  [
    "typescript",
    "type Letter = 1;\nfunction f(letters: Letter[], typed) {\n  ‸\n}",
    "let letter: Letter = letters.map((left) => left + typed);",
  ],
  ["ruby", "Limit = 1\ndef f(list, done)\n  ‸\nend", "list.each do |line| line + Limit + done"],
  ["python", "def f(rows: list):\n    ‸\n    return rows", "print(rows.len, rows.var, rows.ifn)"],
  ["python", "def f(rows: list):\n    ‸\n    return rows", "rows.fore"],
  ["typescript", "function f(rows: string[]) {\n  g(‸);\n}", "rows as Rows.not || rows.const"],
  ["go", "package p\n\nfunc f(rows []int) {\n\t‸\n}", "rows.println"],
  ["rust", "fn f(kind: Kind) {\n    ‸\n}", "let name = kind.match"],
  ["c", "void f(int count) {\n    ‸;\n}", "count.while"],
];

for (const [filetype, text, statement] of CASES) {
  Deno.test(`a name that is typed on gets the menu of one seen afresh: ${statement}`, async () => {
    const workspace = await workspaceFor();
    const menu = ({ document, position }) =>
      workspace.at(document, position, detachedCall(), async (place) => {
        const offers = await complete(place, { manual: false, menu: "builtin" });
        return offers.map(({ label, source, edit }) =>
          `${source} ${label} ${JSON.stringify(edit)}`
        );
      });
    const typing = marked(filetype, text);
    const seen = new Set();
    for (let length = 1; length <= statement.length; length++) {
      const { document, position } = typing;
      typing.position = document.replace({ start: position, end: position }, statement[length - 1]);
      const fresh = marked(filetype, text.replace(MARK, statement.slice(0, length) + MARK));
      const expected = await menu(fresh);
      assert.deepEqual(await menu(typing), expected, statement.slice(0, length));
      for (const entry of expected) seen.add(entry.split(" ")[0]);
      fresh.document.close();
    }
    typing.document.close();
    assert.ok(seen.has("symbols") || seen.has("postfix"));
  });
}
