import { table, typed } from "./support.ts";

/** What Space adds before itself is written «so». */
const c = (body: string) => `void f(int count) {\n  ${body}\n}`;
const java = (body: string) => `class A { void f() {\n  ${body}\n} }`;

table("Space", {
  c: [
    ...["int n« =»‸", "char *p« =»‸", "struct a b« =»‸", "count« =»‸", "a->b« =»‸", "a[1]« =»‸"]
      .map(c),
    ...["int‸", "size_t‸", "FILE‸", "node‸", "unsigned long‸", "struct a‸", "return‸"].map(c),
    ...["return a‸", "g(a‸", "g(a)‸", "a = b‸", "// count‸", 'puts("count‸', "count‸+ 1"].map(c),
    "int f(void)‸",
    "void f‸",
    "int main‸",
    "int f (void);\nint g‸",
    "int g« =»‸",
    c("int Count« =»‸"),
    "#define A‸",
  ],
  cpp: ["auto a« =»‸", "std::string a« =»‸", "std::string‸", "std::vector<int>‸", "delete‸"].map(c),
  java: [
    "String a« =»‸",
    "a« =»‸",
    "this.a« =»‸",
    "String‸",
    "List<A>‸",
    "int[]‸",
    "var‸",
    "final A‸",
  ]
    .map(java).concat("class A {\n  public void run‸\n}"),
  c_sharp: ["var a« =»‸", "a.B« =»‸", "string‸", "Widget‸", "await‸", "int[]‸", "Widget[]‸"].map(
    java,
  ),
  go: ["a.b« =»‸", "a‸", "var a‸", "go‸"].map((line) => `func f() {\n\t${line}\n}`),
  javascript: [
    "const a« =»‸",
    "class A {\n  static b« =»‸\n}",
    "class A {\n  b () {\n  }\n  c‸\n}",
    "const { a }« =»‸",
    "a.b« =»‸",
    "const‸",
    "async‸",
    "import a‸",
    "`a‸`",
  ],
  typescript: [
    "let a« =»‸",
    "type A« =»‸",
    "interface A {\n  b«:»‸\n}",
    "interface A {\n  b?«:»‸\n}",
    "class A {\n  private b«:»‸\n}",
    "class A {\n  private‸\n}",
    "function f(a«:»‸) {}",
    "function f(a«:»‸",
    "f(a‸)",
    "let a: number‸",
    "interface A‸",
  ],
  tsx: ["const a = (\n  <p>\n    text‸\n  </p>\n);"],
  lua: ["local a« =»‸", "a.b« =»‸", "local‸", "local function‸", "for i‸", "if a‸", "-- a‸"],
  php: ["$a« =»‸", "$this->a« =»‸", "echo‸", "echo $a‸", "class A {\nprivate int $a« =»‸\n}"]
    .map((line) => `<?php\n${line}`),
  python: [
    "class Kiln:\n    def reset(self):\n        self.heat« =»‸",
    "width« =»‸\nheight = 3",
    "a[1]« =»‸",
    "a, b« =»‸",
    ...[
      "match‸",
      "async‸",
      "print‸",
      "import a‸",
      "for a‸",
      "a: int‸",
      "f(a‸)",
      "# a‸",
      '"""\na‸\n"""',
    ],
  ],
  ruby: [
    "@a« =»‸",
    "a = 1\na« =»‸",
    "x« =»‸",
    "a, b« =»‸",
    "p‸",
    "a + x‸",
    "puts x‸",
    "puts @a‸",
    "b if x‸",
    "if x‸",
    "if b\n  x« =»‸\nend",
    "puts‸",
    "def a‸",
  ],
  rust: ["let a« =»‸", "let mut a« =»‸", "self.a« =»‸", "let mut‸", "let a: u8‸", "match‸"]
    .map((line) => `fn f() {\n  ${line}\n}`),
  json: ['{\n"a"‸\n}'],
  css: ["a‸"],
  vue: ["<script>\nlet a« =»‸\n</script>"],
}, async (filetype, text) => [
  await typed(filetype, text.replace(/«.*»/, ""), " "),
  text.replace(/[«»]/g, "").replace("‸", " "),
]);

table("what is typed by habit comes out as typed", {
  python: ["a = 1", "a += 1", "a == 1", "a   = 1", "a //= 2", "a and b", "a.b << 1"],
  javascript: ["a ??= 1", "a && b()", "let a = -1"],
  typescript: ["class A { b = 1"],
  rust: ["fn f() -> u8 { a.b }"],
}, async (filetype, keys) => [await typed(filetype, "‸", keys), keys]);

table("a value follows", {
  rust: [["let a || 1", "let a = || 1"]],
  python: [["a -1", "a = -1"], ["a *b, c", "a = *b, c"], ["a \b", "a "], ["a index", "a = index"]],
}, async (filetype, [keys, expected]) => [await typed(filetype, "‸", keys), expected]);
