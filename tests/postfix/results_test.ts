import assert from "node:assert/strict";
import { isCount } from "../../denops/sprig/postfix/names.ts";
import { startLsp, withEdits } from "../support/lsp.ts";
import { expanded, inFunction, postfix, templates } from "./support.ts";

Deno.test("results follow the file's indentation, semicolons and braces", async () => {
  const tabs = { expandtab: false, shiftwidth: 4, tabstop: 4 };
  await postfix("python", "if a:\n\tb.if‸", "if a:\n\tif b:\n\t\t‸", tabs);
  await postfix("javascript", "f();\na.log‸", "f();\nconsole.log(a);‸");
  await postfix("javascript", "f()\n// g();\na.log‸", "f()\n// g();\nconsole.log(a)‸");
  await postfix("javascript", "f()\na.log‸;", "f()\nconsole.log(a);‸");
  await postfix("javascript", "f({\n  a: g()\n});\na.log‸", "f({\n  a: g()\n});\nconsole.log(a);‸");
  await postfix(
    "c_sharp",
    "if (a)\n{\n}\nF().try‸",
    "if (a)\n{\n}\ntry\n{\n  F();\n}\ncatch (Exception‸ e)\n{\n  \n}",
  );
  await postfix("c", "void f()\n{\n  a.if‸\n}", "void f()\n{\n  if (a) {\n    ‸\n  }\n}");
});

Deno.test("names come from the receiver", async () => {
  const each = async (filetype: string, template: string, table: Record<string, string>) => {
    for (const [text, expected] of Object.entries(table)) {
      const result = await expanded(filetype, inFunction(filetype, `${text}.${template}‸`));
      assert.equal(/(\w+)‸/.exec(result!)![1], expected, text);
    }
  };
  await each("typescript", "const", {
    "getUsers()": "users",
    "await db.findUserById(id)": "user",
    "new HTTPServer<T>()": "httpServer",
    "a.b.maxSize": "maxSize",
    "user.getUser()": "value",
    "getClass()": "value",
    "a + b": "value",
    "value": "result",
    '"text"': "value",
    "rows.filter(ok)": "filteredRows",
    "rows.toSorted()": "sortedRows",
    "rows[0]": "row",
    "rows.find(ok)": "row",
  });
  await each("python", "var", { "sorted(rows)": "sorted_rows", "len(rows)": "length" });
  await each("javascript", "for", {
    "users": "user",
    "this.allEntries": "entry",
    "node.children": "child",
    "rows.sorted()": "row",
    "sorted(boxes)": "box",
    "caches": "cache",
    "statuses": "status",
    "userList": "user",
    "classes": "item",
    "status": "item",
  });
  await each("rust", "let", { "File::open(p).unwrap()": "file" });
  await each("rust", "for", { "filePaths.iter()": "file_path" });
  assert.deepEqual(["10", "n", "a.length", "a - 1", "rows", "f(n - 1)"].map(isCount), [
    ...[true, true, true, true, false, false],
  ]);
  await postfix(
    "python",
    "for i in a:\n  n.fori‸",
    "for i in a:\n  for j‸ in range(n):\n    ",
  );
});

Deno.test("iferr returns the zero values of the innermost function", async () => {
  const returned = async (head: string, line = "f.Sync()") =>
    /return.*/.exec((await expanded("go", `${head} {\n\t${line}.iferr‸\n\tg()\n}`))!)![0];
  assert.equal(await returned("func save(f *os.File) (int, error)"), "return 0, err");
  assert.equal(await returned("func save(g func() int)"), "return");
  assert.equal(await returned("func (s *S) save() error", "failure"), "return failure");
  assert.equal(await returned("var g = func() (ok bool, a, b string)"), 'return false, "", ""');
  assert.equal(
    await returned("func f[T any]() (*A, []A, Row, io.Reader, T, func() int, error)"),
    "return nil, nil, Row{}, nil, *new(T), nil, err",
  );
  assert.equal(
    await returned("type K int\ntype I interface {}\ntype S struct {}\nfunc f() (K, I, S)"),
    "return 0, nil, S{}",
  );
  assert.match(
    (await expanded("go", "func f() int {\n\tgo func() { g().iferr‸ }()\n}"))!,
    /return\n/,
  );
});

Deno.test("C++ offers choices for cast and for", async () => {
  for (const [name, choice] of [["cast", "dynamic_cast"], ["for", "auto&&"]]) {
    const [{ edit }] = await templates("cpp", `void f() { rows.${name}‸ }`);
    assert(edit!.stops!.some(({ choices }) => choices?.includes(choice)));
  }
});

Deno.test("the language server gives templates, the user's among them", async () => {
  const templates = { typescript: { keys: "Object.keys($receiver)" } };
  await using client = await startLsp({ postfix: { templates } });
  for (
    const [language, text, label, expected] of [
      ["typescript", "ledger.keys‸.length", "keys", "Object.keys(ledger).length"],
      ["typescriptreact", "f();\na\n  .b().con‸", "const", "f();\nconst b = a\n  .b();"],
      ["php", "<?php\n$a->rows.‸;", "return", "<?php\nreturn $a->rows;"],
      [
        "go",
        "func save(f *os.File) (int, error) {\n\tf.Sync().iferr‸\n\treturn 1, nil\n}",
        "iferr",
        "func save(f *os.File) (int, error) {\n\tif err := f.Sync(); err != nil {\n" +
        "\t\treturn 0, err\n\t}\n\treturn 1, nil\n}",
      ],
    ]
  ) {
    const place = await client.open(language, text);
    const { items } = await client.request("textDocument/completion", place);
    const item = items.find((item: { label: string; data: { source: string } }) =>
      item.label === label && item.data.source === "postfix"
    );
    assert.equal(withEdits(text, [item.textEdit, ...item.additionalTextEdits ?? []]), expected);
  }
  assert.deepEqual(client.messages, []);
});
