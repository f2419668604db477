import assert from "node:assert/strict";
import { Bindings } from "../../denops/sprig/analysis/scopes/bindings.ts";
import { freeNamesAt, freshName } from "../../denops/sprig/analysis/scopes/fresh.ts";
import { typeFromHover, typeFromMembers } from "../../denops/sprig/analysis/types/server.ts";
import { Types } from "../../denops/sprig/analysis/types/types.ts";
import { at, everywhere, labels } from "../support/engine.ts";
import { scratch } from "../support/scratch.ts";

const filler = (line: string, count = 150) =>
  Array.from({ length: count }, (_, n) => line.replaceAll("N", `${n}`) + "\n").join("");

/** Those of `names` that are free at the mark. */
const free = (filetype: string, text: string, names: string) =>
  at(filetype, text, async (place) => names.split(" ").filter(await freeNamesAt(place)).join(" "));

Deno.test("a name is not free if a scope around defines it, or the function uses it", async () => {
  const text = `def f(user):
    # the note
    user.name.var‸
    print(f"{shown} prose")
    below = 1
def g(other): pass
top = 1`;
  const names = "user name note shown prose print below other top";
  assert.equal(await free("python", text, names), "name note prose other");
  assert.equal(await free("php", '<?php\nf().var‸\necho "$a", $o->b;', "$a $b"), "$b");
  assert.equal(await free("rust", 'fn f() {\n  g().let‸\n  println!("{a} b");\n}', "a b"), "b");
});

Deno.test("a name is not free if it is in lines that the window lacks", async () => {
  const body = filler("  g(N);");
  const text = `function f(a) {\n${body}  x.name.const‸\n${body}  g(used);\n${body}}
${filler("function hN(inner) {}")}let top;`;
  assert.equal(await free("javascript", text, "a used top inner name"), "inner name");
  const python = `def f():\n    x.var‸\n${filler("    g(N)")}    g(used)\n\ng(outside)`;
  assert.equal(await free("python", python, "used outside"), "outside");
  const script = `x.name.var‸\n${filler("g(N)", 700)}g(far)`;
  assert.equal(await free("python", script, "far name new"), "name new");
});

Deno.test("a fresh name is the first that is free and not reserved, or has a number", () => {
  const isFree = (name: string) => !["name", "value", "value2"].includes(name);
  assert.equal(freshName(["name", "class", "row"], isFree, new Set(["class"])), "row");
  assert.equal(freshName(["name", "value"], isFree), "value3");
});

Deno.test("references are not sure in a scope with cut lines", () =>
  at("javascript", `function f() {\n  let ‸a;\n${filler("  g(a);")}}`, async ({ tree, scope }) => {
    assert.match(Bindings.of(tree.view).at(tree.offset).binding.doubt, /only a part/);
    const bindings = Bindings.of(await tree.syntax.whole(scope));
    const { binding } = bindings.at(tree.offset);
    assert.deepEqual([binding.doubt, binding.references.length], [undefined, 151]);
    assert.deepEqual(["g", "b"].map((name) => bindings.clashes(binding, name)), [true, false]);
  }));

Deno.test("types come from lines that the window lacks, while the line is half typed", async () => {
  const text = `package p
func (s *Store) f() (int, error) {
\trows := s.load()
${filler("\tg(N)")}\trows.fo‸
${filler("\tg(N)")}}
${filler("func hN(rows int) {}")}func (s *Store) load() map[string]Row {}
type Store struct {\n${filler("\tfN int", 600)}}
type Row struct { id int }`;
  await at("go", text, async (place) => {
    const types = await Types.at(place);
    const { kind, key, value } = types.ofName("rows");
    assert.deepEqual([kind, key.kind, value.declared], ["map", "string", "Row"]);
    assert.deepEqual(types.members(value), [{ name: "id", kind: "field" }]);
    assert.equal(types.members(types.ofName("s")).length, 602);
    assert.deepEqual(types.result().parts.map(({ form }) => form), ["integer", "error"]);
  });
});

for (
  const [filetype, text, expected] of [
    ["rust", "fn f() -> io::Result<u8> {\n  a.lete‸\n}", "result"],
    ["rust", "fn f() -> Option<u8> { g(|| { a‸ }) }", undefined],
    ["c", "char *f(void) {\n  a.re‸\n}", "string"],
    ["java", "class A { void f() {\n  a.re‸\n} }", "void"],
    ["python", "def f() -> list[int]:\n    a.re‸", "array"],
    ["typescript", "async function f(): Promise<void> {\n  a.re‸\n}", "promise"],
  ]
) {
  Deno.test(`the function's result: ${JSON.stringify(text)}`, () =>
    at(filetype, text, async (place) => {
      assert.equal((await Types.at(place)).result()?.form, expected);
    }));
}

for (
  const [filetype, answer, expected] of [
    ["typescript", "\n```typescript\nconst ages: Map<string, number>\n```\n", "map"],
    ["typescript", "```typescript\n(method) A.f(a: (b: B) => C): string[]\n```", "array"],
    ["python", "```python\n(variable) rows: list[int]\n```", "array"],
    ["python", "```python\n(variable) rows: list[int] | str\n```", undefined],
    ["go", "```go\nvar jobs <-chan int\n```", "channel"],
    ["go", "```go\nfunc (s *S) Names(f func() int) []string\n```", "array"],
    ["cpp", "### variable `v`\n\n---\nType: `std::vector<int>`\n", "list"],
    ["c", "variable n\n\nType: count_t (aka unsigned long)\n", "integer"],
    ["typescript", ["add", "has", "size", "entries", "keys"], "set"],
    ["typescript", ["length", "name"], undefined],
    ["cpp", [" at(const K &)", " key_comp() const", " size() const"], "map"],
  ]
) {
  Deno.test(`a server's answer: ${JSON.stringify(answer)}`, () =>
    at(filetype, "‸", ({ tree: { language } }) => {
      const type = (Array.isArray(answer) ? typeFromMembers : typeFromHover)(language, answer);
      assert.equal((type?.result ?? type)?.form, expected);
    }));
}

Deno.test("nvim-treesitter's locals give symbols, and no references", async () => {
  using root = scratch({
    "queries/python/sprig-locals.scm": `(module) @local.scope
     ((function_definition name: (identifier) @local.definition.function) @local.scope
       (#set! definition.function.scope "parent"))
     (class_definition) @local.scope
     (class_definition name: (identifier) @local.definition.type
       (#set! definition.type.scope "parent"))
     (parameters (identifier) @local.definition.parameter)
     (assignment left: (identifier) @local.definition.var)
     (import_statement name: (_ (identifier) @local.definition))
     (identifier) @local.reference`,
  });
  const text = `import z_os
class z_class: z_field = 1
def z_other(z_hidden): pass
def f(z_own):
    z_local = 1
    z‸
def z_below(): pass`;
  const setup = { runtimepath: [root.path], config: everywhere("symbols") };
  assert.deepEqual(
    (await labels("python", text, setup)).sort(),
    ["z_below", "z_class", "z_local", "z_os", "z_other", "z_own"],
  );
  assert.equal(await at("python", text, ({ tree }) => Bindings.of(tree.view), setup), undefined);
});

Deno.test("a parameter that is also a property is not local", async () => {
  for (
    const [parameter, isLocal] of [["‸a?: T", true], ["private ‸a: T", false], [
      "readonly ‸a?: T",
      false,
    ]]
  ) {
    await at("typescript", `class A { constructor(${parameter}) {} }`, ({ tree }) => {
      assert.equal(Bindings.of(tree.view).at(tree.offset).binding.isLocal, isLocal);
    });
  }
});
