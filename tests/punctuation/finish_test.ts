import { finish } from "../../denops/sprig/punctuation/finish.ts";
import { applied, at } from "../support/engine.ts";
import { table } from "./support.ts";

/** A case inside a body, whose lines are indented by one level. */
const inside = (head: string, tail: string) => (...texts: string[]) =>
  texts.map((text) => `${head}\n${text.replace(/^/gm, "    ")}\n${tail}`);
const c = inside("void f(void) {", "}");
const java = inside("class A { void f() {", "} }");
const rust = inside("fn f() {", "}");
const go = inside("func f() {", "}");
const php = inside("<?php function f() {", "}");

table("finish", {
  c: [
    c('printf("hi‸', 'printf("hi");‸'),
    c('pri‸ntf("a // b', 'printf("a // b");‸'),
    c('printf("hi‸)', 'printf("hi");‸'),
    c("x = f(a‸[g(1", "x = f(a[g(1)]);‸"),
    c("f(a[1‸)", "f(a[1]);‸"),
    c("f(a‸;", "f(a);‸"),
    c("‸f(a // why", "f(a);‸ // why"),
    c("f(a,\n  b‸", "f(a,\n  b);‸"),
    c("int a[] = { 1, 2‸", "int a[] = { 1, 2 };‸"),
    c("f(‸a);", "f(a);\n‸"),
    c("if‸", "if (‸) {\n    \n}"),
    c("if a > b‸", "if (a > b) {\n    ‸\n}"),
    c("if (a) && b‸", "if ((a) && b) {\n    ‸\n}"),
    c("if (ok(‸", "if (ok()) {\n    ‸\n}"),
    c("if (a‸) // why", "if (a) { // why\n    ‸\n}"),
    c("if (a) g(‸", "if (a) g();‸"),
    c("if (a {‸", "if (a) {\n    ‸\n}"),
    c("if (a) {‸}", "if (a) {\n    ‸\n}"),
    c("if (‸a) {\n    g();\n}", "if (a) {\n    ‸\n    g();\n}"),
    c("if (a‸\n    g();", "if (a)‸\n    g();"),
    c("if (a‸\n    g();\n}", "if (a) {\n    ‸\n    g();\n}"),
    c("if (a) {\n} else‸", "if (a) {\n} else {\n    ‸\n}"),
    c("for (i = 0; i < n; i++‸", "for (i = 0; i < n; i++) {\n    ‸\n}"),
    c("do {\n} while (a‸", "do {\n} while (a);‸"),
    c("switch (a) {\ncase 1‸\n}", "switch (a) {\ncase 1:\n    ‸\n}"),
    ["int main(void‸", "int main(void) {\n    ‸\n}"],
    ["void f‸oo", "void foo() {\n    ‸\n}"],
    ["struct a‸", "struct a {\n    ‸\n};"],
    ["int f(void)\n{\n}\nint g(‸)", "int f(void)\n{\n}\nint g()\n{\n    ‸\n}"],
  ],
  cpp: [
    ["class A : public B‸", "class A : public B {\n    ‸\n};"],
    ["void A::f(int a‸) const", "void A::f(int a) const {\n    ‸\n}"],
    inside("class A {", "};")("A(int‸ b", "A(int b) {\n    ‸\n}"),
    ["bool operator==(‸A a, A b", "bool operator==(A a, A b) {\n    ‸\n}"],
    c("F(a ‸* b", "F(a * b);‸"),
    c("std::string s(name‸", "std::string s(name);‸"),
  ],
  java: [
    java('System.out.println("a‸', 'System.out.println("a");‸'),
    java("while ok‸", "while (ok) {\n    ‸\n}"),
    java("run(() ->‸", "run(() -> {\n    ‸\n});"),
    ["public class A‸", "public class A {\n    ‸\n}"],
    inside("class A {", "}")("void run‸", "void run() {\n    ‸\n}"),
    inside("interface A {", "}")("int size(‸", "int size();‸"),
  ],
  c_sharp: [
    java("foreach var a in b‸", "foreach (var a in b) {\n    ‸\n}"),
    inside("class A\n{", "}")("public int Size(‸", "public int Size()\n{\n    ‸\n}"),
  ],
  javascript: [
    ["function f‸", "function f() {\n    ‸\n}"],
    ["const f‸ = function", "const f = function() {\n    ‸\n};"],
    inside("class A {", "}")("async ru‸n", "async run() {\n    ‸\n}"),
    ["log(`a‸", "log(`a`);‸"],
    ["const a = 1\nlog('a‸", "const a = 1\nlog('a')‸"],
    ["const f = () =>‸", "const f = () => {\n    ‸\n};"],
    ["each(function (a) {‸", "each(function (a) {\n    ‸\n});"],
    inside("class A {", "}")("run(a‸", "run(a) {\n    ‸\n}"),
  ],
  typescript: [["function f‸<T>", "function f<T>() {\n    ‸\n}"], [
    "interface A‸",
    "interface A {\n    ‸\n}",
  ]],
  tsx: [["function A(): Node‸", "function A(): Node {\n    ‸\n}"]],
  php: [
    php("echo f('a‸", "echo f('a');‸"),
    php("$a = match‸ ($b", "$a = match ($b) {\n    ‸\n};"),
    php("foreach $a as $b‸", "foreach ($a as $b) {\n    ‸\n}"),
  ],
  go: [go("if‸", "if ‸ {\n}"), go("if ok(‸", "if ok() {\n    ‸\n}"), go('f("a‸', 'f("a")‸'), [
    "func g‸",
    "func g() {\n    ‸\n}",
  ]],
  rust: [
    rust('println!("a‸', 'println!("a");‸'),
    rust("for‸", "for ‸ {\n}"),
    rust("let a = match b‸", "let a = match b {\n    ‸\n};"),
    ["fn g<'a>(a: &'a u8‸", "fn g<'a>(a: &'a u8) {\n    ‸\n}"],
    inside("fn f() -> u8 {", "}")("g(1‸", "g(1)‸"),
  ],
  python: [
    ["for‸", "for ‸:"],
    ["def f‸", "def f():\n    ‸"],
    ["def f(a: int‸", "def f(a: int):\n    ‸"],
    ["if ok(a‸:", "if ok(a):\n    ‸"],
    ["if a[1:]‸  # why", "if a[1:]:  # why\n    ‸"],
    ["class ‸A:", "class A:\n    ‸"],
    ["print('a‸", "print('a')‸"],
    ["a = {'b': [1‸", "a = {'b': [1]}‸"],
    ["a = [\n    f(1‸\n]", "a = [\n    f(1),‸\n]"],
  ],
  lua: [
    ["if a‸", "if a then\n    ‸\nend"],
    ["for i = 1, 2‸", "for i = 1, 2 do\n    ‸\nend"],
    ["local function f‸", "local function f()\n    ‸\nend"],
    ["if a‸\n    b()\nend", "if a then\n    ‸\n    b()\nend"],
    ["each(function(a)‸", "each(function(a)\n    ‸\nend)"],
  ],
  ruby: [
    ["def f(a‸", "def f(a)\n    ‸\nend"],
    ["class A\n    def f‸\nend", "class A\n    def f\n        ‸\n    end\nend"],
    ["def ‸f\nend", "def f\n    ‸\nend"],
    ['puts "a‸', 'puts "a"‸'],
  ],
  json: [['{"a": ["b‸', '{"a": ["b"]}‸']],
  css: [
    inside("a {", "}")("color: rgb(1, 2, 3‸", "color: rgb(1, 2, 3);‸"),
    ["a:hover‸", "a:hover {\n    ‸\n}"],
  ],
  markdown: [["- a\n  ```c\n  int f(‸\n  ```", "- a\n  ```c\n  int f() {\n      ‸\n  }\n  ```"]],
}, async (filetype, [before, after]) => [
  await at(filetype, before, (place) => applied(place.host, place.toHost(finish(place)!)!)),
  after,
]);
