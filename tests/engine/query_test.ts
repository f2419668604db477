import assert from "node:assert/strict";
import { luaPattern, vimPattern } from "../../denops/sprig/syntax/patterns.ts";
import { at, labels, seeded, workspaceFor } from "../support/engine.ts";
import { scratch } from "../support/scratch.ts";

Deno.test("Neovim's predicates, and their not- forms", async () => {
  const all = ["MAX", "f", "row_1", "é"];
  for (
    const [predicate, expected] of [
      ['eq? @x "f"', ["f"]],
      ['any-of? @x "f" "MAX"', ["MAX", "f"]],
      ['match? @x "^[A-Z]+$"', ["MAX"]],
      ['match? @x "\\\\c^(max|f)>"', ["MAX", "f"]],
      ['lua-match? @x "^%l+_%d$"', ["row_1"]],
      ['contains? @x "ow" "AX"', ["MAX", "row_1"]],
      ["has-parent? @x argument_list list", ["row_1", "é"]],
      ["kind-eq? @x string identifier", all],
      ['kind-eq? @x "string"', []],
      ["has-ancestor? @x call", ["f", "row_1", "é"]],
    ] as [string, string[]][]
  ) {
    for (const not of ["", "not-"]) {
      const found = await at(
        "python",
        "MAX = f(row_1, [é])‸",
        ({ tree }) =>
          tree!.language.compile(`((identifier) @x (#${not}${predicate}))`).matches(tree!.view.root)
            .map(({ captures }) => captures[0].node.text),
      );
      const wanted = not ? all.filter((name) => !expected.includes(name)) : expected;
      assert.deepEqual(found, wanted, not + predicate);
    }
  }
});

Deno.test("the any- predicates ask about each node of a repeated capture", async () => {
  const cases = {
    'any-eq? @x "# a"': true,
    'any-eq? @x "# c"': false,
    'not-any-eq? @x "# a"': false,
    'any-not-eq? @x "# a"': true,
    'any-match? @x "b$"': true,
    'match? @x "b$"': false,
    'any-not-match? @x "b$"': true,
    'any-not-match? @x "^#"': false,
    'any-vim-match? @x "b$"': true,
    'any-lua-match? @x "%sb"': true,
    'any-not-lua-match? @x "%s%l"': false,
    'any-contains? @x "b"': true,
    'not-any-contains? @x "c"': true,
    "any-kind-eq? @x comment": true,
  };
  const found = await at(
    "python",
    "# a\n# b‸",
    ({ tree }) =>
      Object.keys(cases).map((predicate) => {
        const query = tree!.language.compile(`((comment)+ @x (#${predicate}))`);
        return [predicate, query.matches(tree!.view.root).length > 0];
      }),
  );
  assert.deepEqual(Object.fromEntries(found), cases);
});

Deno.test("#set! gives settings", async () => {
  const [settings] = await at(
    "python",
    "a‸",
    ({ tree }) =>
      tree!.language.compile('((identifier) @x (#set! kind "name") (#set! @x last))')
        .matches(tree!.view.root).map((match) => ({ ...match.settings })),
  );
  assert.deepEqual(settings, { kind: "name", last: "true" });
});

Deno.test("query files inherit, extend and override, and a bad one is left out", async () => {
  using work = scratch({
    "a/queries/c/sprig-demo.scm": "(identifier) @base",
    "a/queries/cpp/sprig-demo.scm": "; inherits: c\n(this) @cpp",
    "b/queries/cpp/sprig-demo.scm": "\uFEFF;; extends\r\n(comment) @more",
    "c/queries/cpp/sprig-demo.scm": "(comment) @shadowed",
    "d/queries/cpp/sprig-demo.scm": "; extends\n\n  (nope) @bad",
  });
  const messages: string[] = [];
  const runtimepath = [..."abcd"].map((name) => `${work.path}/${name}`);
  const { languages } = await workspaceFor({ runtimepath, messages });
  const cpp = await languages.load("cpp");
  assert.deepEqual(cpp.query("demo")?.captureNames, ["base", "cpp", "more"]);
  assert.match(messages.join("\n"), /d\/queries\/cpp\/sprig-demo.scm:3:4: unknown node type/);
});

Deno.test("Lua patterns mean what they do in Lua", () => {
  for (
    const [pattern, yes, no] of [
      ["^%a[%w_]*$", "a_1", "1a"],
      ["^a.-b$", "a\nb", "a"],
      ["^[^%s%-]+%.lua$", "x.lua", "x-y.lua"],
      ["^a|b{2}$", "a|b{2}", "bb"],
      ["%f[%w]cat%f[%W]", "a cat", "scat"],
      ["^(['\"]).*%1$", "'a'", "'a\""],
      ["^[]]$", "]", "["],
      ["a$b^", "a$b^", "ab"],
    ]
  ) {
    assert(luaPattern(pattern).test(yes), `${pattern} on ${yes}`);
    assert(!luaPattern(pattern).test(no), `${pattern} on ${no}`);
  }
});

Deno.test("any pattern compiles or is refused with a reason", () => {
  const random = seeded(3);
  const alphabet = [..."%\\[]^$()*+-?.{}<>=@|,abdfwsv1é🌱"];
  let compiled = 0;
  for (let round = 0; round < 20_000; round++) {
    const pattern = Array.from({ length: random(9) }, () => alphabet[random(alphabet.length)]).join(
      "",
    );
    for (const translate of [luaPattern, vimPattern]) {
      try {
        translate(pattern).test("a(b) [d]-é 🌱");
        compiled++;
      } catch (error) {
        assert.equal((error as Error).constructor, Error, `${pattern}: ${error}`);
      }
    }
  }
  assert(compiled > 10_000);
});

Deno.test("a data file may have comments, and one with a stray byte is left out", async () => {
  const text = '// Mine\r\n{ "extends": true, "word_characters": "ü", }';
  using work = scratch({ "queries/c/sprig-syntax.json": text });
  const runtimepath = [work.path];
  const messages: string[] = [];
  const facts = async () =>
    (await (await workspaceFor({ runtimepath, messages })).languages.load("c")).facts;
  assert.equal((await facts()).word_characters, "ü");
  const path = `${work.path}/queries/c/sprig-syntax.json`;
  await Deno.writeFile(path, Uint8Array.of(0xe9), { append: true });
  assert.equal((await facts()).word_characters, "");
  assert.match(messages.join(), /line 2 has a byte that is not UTF-8/);
});

Deno.test("a misworded language file is left out and an empty one replaces, and both are named", async () => {
  const offered = async (file: string, text: string) => {
    using work = scratch({ [`queries/python/sprig-postfix.${file}`]: text });
    const messages: string[] = [];
    const items = await labels("python", "rows.if‸", { runtimepath: [work.path], messages });
    return { hasTemplate: items.includes("if"), said: messages.join().replace(work.path, "") };
  };
  for (
    const [file, text, problem] of [
      [
        "json",
        '{ "extends": "true" }',
        ' is left out: extends: expected true or false, got "true"',
      ],
      ["json", '{ "inherits": 1 }', " is left out: inherits[1]: expected a string"],
      ["json", '{ "extends": true, "inherits": "cc" }', ' inherits "cc", but there is no folder'],
    ]
  ) {
    const { hasTemplate, said } = await offered(file, text);
    assert(hasTemplate && said.startsWith(`/queries/python/sprig-postfix.${file}${problem}`), said);
  }
  for (
    const [file, text] of [["json", ""], ["json", "\uFEFF \r\n"], ["json", "// a\n"], ["scm", "\n"]]
  ) {
    const { hasTemplate, said } = await offered(file, text);
    assert(!hasTemplate && said.includes(`.${file} is empty, and so switches off`), said);
  }
  assert.deepEqual(await offered("json", "{}"), { hasTemplate: false, said: "" });
  assert.equal((await offered("scm", "; None.")).hasTemplate, false);
});

Deno.test("a pattern in a data file that does not compile is named, and left out", async () => {
  const text = '{ "extends": true, "item_start": "(" }';
  using work = scratch({ "queries/c/sprig-syntax.json": text });
  const runtimepath = [work.path];
  const messages: string[] = [];
  const language = await (await workspaceFor({ runtimepath, messages })).languages.load("c");
  assert.equal(language.facts.item_start, "");
  assert.match(messages.join(), /sprig-syntax.json: item_start: expected a regular expression/);
});
