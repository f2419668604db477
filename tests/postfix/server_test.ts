/** Types from a language server. The hovers are those that the real servers gave. */

import assert from "node:assert/strict";
import { detachedCall } from "../../denops/sprig/base/call.ts";
import { complete, type Offer } from "../../denops/sprig/completion/complete.ts";
import { everywhere, marked, workspaceFor } from "../support/engine.ts";

type Question = { method: string; cursor?: number[]; uri?: string };

/** Types `name` at the mark key by key. Gives the first line of its result in each list. */
async function typed(
  filetype: string,
  text: string,
  name: string,
  answer: (question: Question) => unknown,
) {
  const workspace = await workspaceFor({ config: everywhere("postfix") });
  let { document, position } = marked(filetype, text);
  const results: (string | undefined)[] = [];
  const note = (offers: Offer[]) =>
    void results.push(offers.find(({ label }) => label === name)?.edit?.text.split("\n")[0]);
  for (const key of `.${name}`) {
    document.replace({ start: position, end: position }, key);
    position = { ...position, character: position.character + 1 };
    const ask = async (_: string, question: unknown) => {
      await new Promise((resolve) => setTimeout(resolve));
      return [JSON.stringify(answer(question as Question) ?? null)] as never;
    };
    const trigger = { manual: false, menu: "cmp", hasServer: true } as const;
    const call = { ...detachedCall(), ask };
    note(
      (await workspace.at(document, position, call, (place) => complete(place, trigger, note)))!,
    );
  }
  document.close();
  return results;
}

const hover = (value: string) => ({ contents: { kind: "markdown", value } });

Deno.test("the server is asked once, about the last name, and the first list does not wait", async () => {
  const asked: Question[] = [];
  const results = await typed("typescript", "x = é.get(a)‸", "len", (question) => {
    asked.push(question);
    return hover(
      "\n```typescript\n(alias) get(a: number): Set<{\n    b: string;\n}>\nimport get\n```\n",
    );
  });
  assert.deepEqual(results, ["é.get(a).length", ...Array(4).fill("é.get(a).size")]);
  assert.deepEqual(asked.map(({ method, cursor }) => [method, cursor]), [["textDocument/hover", [
    0,
    9,
  ]]]);
});

Deno.test("the server is not asked what the file says", async () => {
  const results = await typed("typescript", "const a = [1];\na‸", "len", () => assert.fail());
  assert.deepEqual(results, Array(4).fill("a.length"));
});

Deno.test("a hover that says too little is followed up", async () => {
  const members = { items: "has add size entries".split(" ").map((label) => ({ label })) };
  const start = { line: 3, character: 5 };
  const cases: [string, string, string, (question: Question) => unknown, string][] = [
    [
      "typescript",
      "ids‸",
      "len",
      ({ method }) => /hover/.test(method) ? hover("const ids: Ids") : members,
      "ids.size",
    ],
    [
      "go",
      "func f() {\nr.Header‸\n}",
      "for",
      ({ method, uri }) =>
        /Definition/.test(method)
          ? [{ uri: "file:///header.go", range: { start } }]
          : hover(uri ? "type Header map[string][]string // size=8" : "field Header http.Header"),
      "for key, value := range r.Header {",
    ],
    [
      "c",
      "void f() {\ng(p->x);\np->x‸\n}",
      "log",
      ({ cursor }) => cursor![0] === 1 ? hover("### field `x`  \n\n---\nType: `float`  \n") : null,
      'printf("%f\\n", p->x);',
    ],
    [
      "python",
      "await load()‸",
      "fori",
      () => hover("(function) def load() -> CoroutineType[Any, Any, int]"),
      "for i in range(await load()):",
    ],
    ["typescript", "ids‸", "len", () => null, "ids.length"],
  ];
  for (const [filetype, text, name, answer, expected] of cases) {
    assert.equal((await typed(filetype, text, name, answer)).at(-1), expected);
  }
});
