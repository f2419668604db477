import assert from "node:assert/strict";
import { example } from "../support/docs.ts";
import { scratch } from "../support/scratch.ts";
import { absent, gives, postfix, templates } from "./support.ts";

const given = (templates: object) => ({ config: { postfix: { templates } } });

Deno.test("templates can be added, changed, renamed and switched off", async () => {
  const setup = given({
    default: {
      wrap: "wrap($receiver)",
      par: "((${receiver}))",
      dig: { receiver: "hash", body: "" },
    },
    typescript: {
      par: "[$receiver]",
      log: "logger.debug($receiver);",
      forof: false,
      each: { like: "forof" },
      not: { trigger: "::" },
    },
  });
  await postfix("typescript", "a + b.wrap‸", "a + wrap(b)‸", setup);
  await postfix("typescript", "a.par‸", "[a]‸", setup);
  await postfix("python", "a.par‸", "((a))‸", setup);
  await postfix("typescript", "a + b.log‸", "logger.debug(a + b)‸", setup);
  await postfix("typescript", "rows.each‸", "for (const row‸ of rows) {\n  \n}", setup);
  await postfix("typescript", "a == b::not‸", "a != b‸", setup);
  for (const text of ["a.forof‸", "a.not‸", "a.dig‸"]) await absent("typescript", text, setup);
});

Deno.test("a receiver is a capture, node types or a query, and select chooses among them", async () => {
  const receiver = "(binary_expression left: (_) @a operator: _ @op right: (_) @b) @receiver";
  const setup = given({
    javascript: {
      all: { select: "longest", body: "f($receiver)" },
      text: { receiver: ["string", "template_string"], body: "t($receiver)" },
      near: { receiver, body: "$b $op $a" },
      far: { receiver, select: "longest", body: "$b $op $a" },
      any: { receiver, select: "any", body: "$op" },
      "!": { trigger: "", body: "must($receiver)" },
    },
  });
  await postfix("javascript", "g(a + b.all‸)", "g(f(a + b)‸)", setup);
  await postfix("javascript", "a + 'b'.text‸", "a + t('b')‸", setup);
  await absent("javascript", "a + b.text‸", setup);
  await postfix("javascript", "a + b * c.near‸", "a + c * b‸", setup);
  await postfix("javascript", "a + b * c.far‸", "b * c + a‸", setup);
  await postfix("javascript", "g(a + b.any‸)", "g(+‸)", setup);
  await postfix("javascript", "g(a!‸)", "g(must(a)‸)", setup);
});

Deno.test("a context limits a template, or a plain snippet", async () => {
  const context = "(class_definition name: (_) @class) @context";
  const setup = given({
    python: {
      me: { receiver: false, context, body: "$class()" },
      brk: { context: ["for_statement", "while_statement"], body: "stop($receiver)" },
    },
  });
  await postfix("python", "class A:\n  x = m‸", "class A:\n  x = A()‸", setup);
  await postfix("python", "while a:\n  b.brk‸", "while a:\n  stop(b)‸", setup);
  for (const text of ["me‸", "b.brk‸", "class A:\n  x = a.me‸"]) {
    await absent("python", text, setup);
  }
});

Deno.test("a faulty template is reported by name, and the others go on working", async () => {
  const messages: string[] = [];
  const python = {
    pa: { body: 7 },
    pb: { receiver: "nope", body: "x" },
    pc: { receiver: "(call", body: "x" },
    pd: { receiver: "(call) @c", body: "x" },
    pe: { receiver: "@nope", body: "x" },
    pf: { like: "nope" },
    pg: { like: "pg" },
    ph: () => assert.fail("broken"),
    pi: { body: { $function: 1 } },
    pj: { reciever: "call", body: "x" },
  };
  const items = await templates("python", "a.p‸", { ...given({ python }), messages });
  assert.deepEqual(items.map(({ label }) => label).sort(), ["par", "print"]);
  assert.deepEqual(
    messages.map((text) => text.slice(25).replace(/ (?:at line|\(known).*/, "")).sort(),
    [
      "pa.body: expected a string or a function, got 7",
      "pb is left out: unknown node type nope",
      "pc is left out: bad query syntax",
      "pd is left out: its query does not capture @receiver",
      "pe is left out: sprig-postfix.scm has no capture @nope",
      'pf is left out: there is no template "nope"',
      'pg is left out: there is no template "pg"',
      "ph is left out: broken",
      "pi is left out: it needs sprig's plugin for Vim or Neovim",
      "pj.reciever: unknown key",
    ],
  );
});

Deno.test("functions and files, as the docs give them", async () => {
  const templates = { half: { receiver: "@number", body: "$receiver / 2" }, par: false };
  using work = scratch({
    "sprig.ts": example("postfix.md", "// Templates in TypeScript"),
    "queries/lua/sprig-postfix.scm": "; extends\n(number) @number",
    "queries/lua/sprig-postfix.json": JSON.stringify({ extends: true, templates }),
  });
  const config = { module: work.at("sprig.ts") };
  await postfix("python", "a.f(1).partial‸", "partial(a.f, 1)‸", { config });
  await absent("python", "f().partial‸", { config });
  await postfix("lua", "x = 2 ^ 10.half‸", "x = 2 ^ (10 / 2)‸", { runtimepath: [work.path] });
  await absent("lua", "x = a.par‸", { runtimepath: [work.path] });
});

Deno.test("a new body keeps neither the types nor the imports of the old one", async () => {
  const templates = { log: { body: "trace($receiver, $receiver);" } };
  using work = scratch({
    "queries/c/sprig-postfix.json": JSON.stringify({ extends: true, templates }),
  });
  for (const setup of [given({ c: templates }), { runtimepath: [work.path] }]) {
    const inFile = (code: string) => `char *g();\nvoid f() {\n${code}\n}`;
    await postfix("c", inFile("1 + g().log‸"), inFile("trace(1 + g(), 1 + g());‸"), setup);
  }
});

Deno.test("a user's variants go by type, and a wrong term is reported", async () => {
  const messages: string[] = [];
  const first = [
    { type: "/^Row/", body: "row($receiver)" },
    { type: "!number !map", body: "$receiver[0] as ${element_type:any}" },
  ];
  const setup = { ...given({ typescript: { first, bad: { type: "text", body: "" } } }), messages };
  const typed = (type: string) => `function f(a: ${type}) {\n  a.first‸\n}`;
  await gives("typescript", typed("Rows"), "row(a)", setup);
  await gives("typescript", typed("string[]"), "a[0] as string", setup);
  await gives("typescript", typed("Other"), "a[0] as any", setup);
  await absent("typescript", typed("number"), setup);
  assert.match(messages[0], /bad.type: expected kinds of type/);
});

Deno.test("the editor's matchers cost one question, and its bodies another", async () => {
  const body = { $function: 2 };
  const python = {
    qa: { receiver: { $function: 1 }, body },
    qb: { receiver: { $function: 3 }, body },
  };
  const questions: number[] = [];
  const ask = (_: string, calls: { id: number; args: [{ type: string }] }[]) => {
    questions.push(calls.length);
    return calls.map(({ id, args: [node] }) => ({
      value: id === 2 ? "g($receiver)" : Number(node.type === "call"),
    }));
  };
  const items = await templates("python", "x = f().q‸", { ...given({ python }), ask });
  assert.deepEqual(items.map(({ edit }) => edit!.text), ["g(f())", "g(f())"]);
  assert.equal(questions.length, 2);
});
