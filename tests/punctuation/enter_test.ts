import { table, typed } from "./support.ts";

const c = (body: string) => `void f(void) {\n${body}\n}`;
const java = (body: string) => `class A { void f() {\n${body}\n} }`;

/** The mark that Enter adds is written «so». With none, Enter only breaks the line. */
async function addsMark(filetype: string, text: string): Promise<[string, string]> {
  const indent = /^([ \t]*).*‸/m.exec(text)![1];
  return [
    await typed(filetype, text.replace(/«.*»/, ""), "\n"),
    text.replace(/[«»]/g, "").replace("‸", `\n${indent}`),
  ];
}

table("Enter", {
  c: [
    c("  while (n-- > 0) {\n    g(n);\n  }\n  z = 3«;»‸"),
    c("  if (ready()‸"),
    c("  z = 3«;» // low‸"),
    c("  z = 3«;» /* low */‸"),
    c("  if (a)‸"),
    c("  if (a)\n    g()«;»‸\n  else\n    h();"),
    c("  if (a) g();\n  else‸"),
    c("  do {\n  } while (a)«;»‸"),
    c("  do\n  {\n  }\n  while (a)«;»‸"),
    c("  do {\n  } while (a);\n  while (b)‸"),
    c("  z = a +‸"),
    c("  z = a‸\n    + b;"),
    c("  z = 3‸ + 4"),
    c("  // z = 3‸"),
    c('  puts("a"‸\n       " b");'),
    c("  g(a«,»‸\n    b);"),
    c("  switch (a) {\n  case 1«:»‸\n  }"),
    c("  switch (a) {\n  case 1:\n    g()«;»‸\n    break;\n  }"),
    c("  int a = 1«,»‸\n      b = 2;"),
    "void f(void) {\n  for (;;) {\n    g()«;»‸",
    "API(int) broken ) ;\nstatic UNUSED int f(void) {\n  return 1«;»‸\n}",
    "int f(void)‸\n{\n}",
    "static int‸\nf(void) {}",
    "#define A 1‸",
    "#include <a.h>‸",
    "struct a {\n  int b;\n}«;»‸",
    "struct a b = {\n  .c = 1«,»‸\n  .d = 2\n};",
    "enum a {\n  B,\n  C‸\n};",
    "void f(void) {\n}‸",
  ],
  cpp: [
    "class A {\npublic«:»‸\n};",
    "class A {\n}«;»‸",
    "class A‸\n{\n};",
    "struct A {\n  int f() {\n    return 1;\n  }‸\n};",
    "struct A {\n  bool operator==(A o) {\n    return a == o.a«;»‸\n  }\n};",
    "template <class T>‸",
    "using P = T*«;»‸",
    c("  auto g = [] {\n    h();\n  }«;»‸"),
  ],
  c_sharp: [
    "using System«;»‸",
    java("  var a = new B()‸\n  {\n  };"),
    "class A {\n  int B => 1«;»‸\n}",
    "class A {\n  [Fact]‸\n}",
    "class A {\n  void F()‸\n}",
    "class A {\n  int F() => 1«;»‸\n}",
    "class A {\n  int B { get; set; }‸\n}",
  ],
  java: [
    "import java.util.*«;»‸",
    java("  var n = rows.stream()‸\n    .count();"),
    java("  return a ? b« :»‸\n    c;"),
    java("  switch (a) {\n  case 1 -> b();\n  }‸"),
    "class A {\n  @Override‸\n}",
    "class A {\n  void f()‸\n}",
    "class A {\n  abstract void f()«;»‸\n}",
    "interface A {\n  void f()«;»‸\n}",
    "class A {\n  A(int a«,»‸\n    int b) {}\n}",
    "enum A {\n  B«,»‸\n  C\n}",
  ],
  go: [
    "var a = T{\n\tB: 1«,»‸\n}",
    "func f() {\n\tg(\n\t\ta«,»‸\n\t)\n}",
    "func f() {\n\tswitch a {\n\tcase 1«:»‸\n\t}\n}",
    "func f() {\n\ta := 1‸\n}",
    'import (\n\t"a"‸\n\t"b"\n)',
    "const (\n\tA = iota‸\n\tB\n)",
  ],
  javascript: [
    "const a = 1\nconst b = 2\nconst c = 3‸",
    "const a = 1;\nconst c = 3«;»‸",
    "const c = 3‸",
    "a();\nfunction f() {\n}‸",
    "a();\nconst b = `c‸\n`;",
    "a = {\n  b: 1«,»‸\n  c: 2\n}",
    "a = [\n  1,\n  2\n]\nb = [\n  1,\n  2‸\n]",
    "a = [\n  1,\n  2,\n]\nb = [\n  1,\n  2«,»‸\n]",
    "const {\n  a,\n  ...b‸\n} = c",
  ],
  typescript: [
    "a();\ninterface A {\n  b: string«;»‸\n}",
    "type A = B<\n  C«,»‸\n  D\n>",
    "enum A {\n  B«,»‸\n  C\n}",
  ],
  tsx: ["a();\nconst b = (\n  <p>\n    text‸\n  </p>\n);", "a();\nconst b = <p />«;»‸"],
  lua: ["a = {\n  b = 1«,»‸\n}", "if a then\n  b = 1, 2‸\nelse\nend", "f(a«,»‸\n  b)"],
  php: ["<?php\n$a = 1«;»‸", "<?php\n$a = [\n  1 => 2«,»‸\n];", "<p>a‸\n<?php $a = 1;"],
  python: [
    "def brew(leaf)«:»‸",
    "sizes = [\n    1,\n    2«,»‸\n]",
    "if a:\n    b\nelse«:»‸",
    "try«:»  # why‸",
    "match a:\n    case 1«:»‸",
    "def f(\n    a«,»‸\n    b,\n):\n    pass",
    "a = (\n    b‸\n)",
    "a = [\n    b‸\n    for b in c\n]",
    "if a: b‸",
    "match = 1‸",
    "from a import b‸\nfrom c import d",
    '"""\nif a‸\n"""',
  ],
  ruby: [
    "a = {\n  b: 1«,»‸\n  c: 2\n}",
    "f(a«,»‸\n  b)",
    "case a\nwhen 1‸\n  b\nend",
    "a.each { |b|\n  c b‸\n  d\n}",
  ],
  rust: [
    "fn area(w: u8) -> u8 {\n    w * w‸\n}",
    "fn f() {\n    g()«;»‸\n}",
    "fn f() -> u8 {\n    g()«;»‸\n    1\n}",
    "fn f() -> u8 {\n    let a = 1«;»‸\n}",
    "fn f() -> Result<(), E> {\n    if a {\n        Ok(())‸\n    } else {\n        b\n    }\n}",
    "fn f() {\n    if a {\n    }‸\n}",
    "fn f() {\n    match a {\n        1 => b«,»‸\n    }\n}",
    "struct A {\n    b: u8«,»‸\n}",
    "#[derive(Debug)]‸",
    "fn f()‸",
    "trait A {\n    fn f()«;»‸\n}",
  ],
  json: ['{\n  "a": 1«,»‸\n  "b": 2\n}', '{\n  "a": 1,\n  "b": 2‸\n}'],
  css: [
    "a {\n  color: red«;»‸\n}",
    "a«,»‸\nb {\n}",
    "a:hover‸",
    "a {\n  transition:\n    b 1s«,»‸\n    c 1s;\n}",
  ],
  html: ["<style>\n  a {\n    color: red«;»‸\n  }\n</style>", "<p>a = 1‸\n</p>"],
  markdown: ["```python\nif a«:»‸\n```", "if a‸"],
}, addsMark);

const HEADERS = [
  "if (a)",
  "while (a)",
  "for (;;)",
  "for (i = 0; i < n; i++)",
  "if (a) b();\n  else",
];

table("a header gets no empty statement", {
  c: HEADERS.map(c),
  cpp: [...HEADERS, "for (auto a : b)"].map(c),
  c_sharp: [...HEADERS, "foreach (var a in b)", "using (a)", "lock (a)"].map(java),
  java: [...HEADERS, "for (A a : b)", "try", "synchronized (a)"].map(java),
  javascript: [...HEADERS, "for (a of b)"].map((header) => `a();\nfunction f() {\n${header}\n}`),
  php: ["if ($a)", "while ($a)", "for (;;)", "foreach ($a as $b)", "switch ($a)"]
    .map((header) => `<?php function f() {\n${header}\n}`),
}, async (filetype, text) => {
  const marks = (result: string) => result.split(";").length;
  const [alone, above] = ["‸$&", "‸\n    c();$&"].map((end) => text.replace(/\n.*$/, end));
  const results = [await typed(filetype, alone, "\n"), await typed(filetype, above, "\n")];
  return [results.map(marks).join(), [alone, above].map(marks).join()];
});

table("the next line decides", {
  c_sharp: [[java("f(\n  new A[]‸"), "\n{", java("f(\n  new A[]\n  {")]],
  java: [
    [java("var n = rows.stream()‸"), "\n.count()", java("var n = rows.stream()\n.count()")],
    [java("a = new B()‸"), "\n{", java("a = new B()\n{")],
    [java("int a = b‸"), "\n// why\n+ c\n", java("int a = b\n// why\n+ c;\n")],
  ],
  c: [
    [c("a = b‸"), "\n->c", c("a = b\n->c")],
    [c("a = b‸"), "\n&& c", c("a = b\n&& c")],
    [c("a = b‸"), "\n* c", c("a = b\n* c")],
    [c("a = b‸"), "\n*c", c("a = b;\n*c")],
    [c("a = b‸"), "\n++c", c("a = b;\n++c")],
    [c("a = b‸"), "\n;", c("a = b;\n")],
    [c("a = b‸"), "\n\b", c("a = b\n")],
    [c("a = b;‸"), "\n.c", c("a = b;\n.c")],
    ["T a = {\n  .b=1‸", "\n.c=2\n}", "T a = {\n  .b=1,\n  .c=2\n  }"],
  ],
  rust: [
    ["fn f() {\n  let a = b‸", "\n|| c", "fn f() {\n  let a = b\n  || c"],
    ["fn f() -> u8 {\n  g()‸\n}", "\nh()", "fn f() -> u8 {\n  g();\n  h()\n}"],
    ["fn f() -> u8 {\n  g();\n  h()‸", "\n}", "fn f() -> u8 {\n  g();\n  h()\n  }"],
  ],
  json: [["[\n1‸\n]", "\n2", "[\n1,\n2\n]"], ["[\n1‸", "\n]", "[\n1\n]"]],
  python: [
    ["a = [\n b‸\n]", "\nfor ", "a = [\n b\n for \n]"],
    ["a = [\n b‸\n]", "\nform", "a = [\n b,\n form\n]"],
    ["f(\n 1,\n 'a '‸\n)", "\n'b'", "f(\n 1,\n 'a '\n 'b'\n)"],
  ],
  css: [["a‸", "\n.b", "a,\n.b"], ["a‸", "\n{", "a\n{"]],
}, async (filetype, [text, keys, expected]) => [await typed(filetype, text, keys), expected]);

table("Enter, by the layout", {
  c: [
    "EXTERN(const T *) find(T *a, size_t n)«;»‸\n\nint b;",
    "extern int f(int a)‸\n     __THROW;",
    "extern int f(int a)\n     __THROW __nonnull ((1))«;»‸\nint b;",
    "int f(a, b)‸\nint a;\nint b;\n{\n}",
    c("  a();\nout«:»‸\n  return;"),
    c("  a = b ?\n    c« :»‸\n    d;"),
    c("  a = b ?\n    c +\n    d‸\n    : e;"),
    "WARNINGS_POP_()‸\n\nint a;",
  ],
  cpp: [
    "struct A {\n  int f() override{\n    g()«;»‸\n    return 1;\n  }\n};",
    "void f() {\n  HRESULT a = g();\n}\nHRESULT‸\nh() {}",
    "class API_ A {\npublic«:»‸\n  int b;\n};",
    "struct A {\n  MOCK_METHOD0(Go, void())«;»‸\n};",
    "struct A {\n  alignas(void*) unsigned char b[2]«;»‸\n  int c;\n};",
    "A::A(int b)\n  : c(b)\n  , d(b)‸\n  , e(b)\n{}",
    'static_assert(a == b«,»‸\n              "");',
    c("  a = typename B::c(d)«;»‸\n  e();"),
    c("  return operator*()«;»‸"),
  ],
  java: ["@A(\n  b = {\n    C.class«,»‸\n    D.class\n  })\nclass E {}"],
  php: ["<?php function f(\n  bool $a = true«,»‸\n  ?string $b = null\n) {}"],
  python: ["a = (\n  (b, 1)«,»‸\n  (c, 2),\n)"],
  rust: [
    "fn f<A>()\nwhere\n    A: B«,»‸\n{\n}",
    "macro_rules! m {\n    (a) => {\n        1\n    }«;»‸\n    (b) => {};\n}",
    "macro_rules! m {\n    (a) => {\n        let b = 1«;»‸\n        b\n    };\n}",
    "fn f() {\n  match a {\n    B::C {\n      mut d«,»‸\n      mut e,\n    } => {}\n  }\n}",
  ],
  tsx: ["const a = (\n  <B\n    {...{\n      c«,»‸\n      d,\n    }}\n  />\n);"],
  typescript: [
    "export let a«:»‸\n  | B\n  | C",
    "type A = B<\nC«,»‸\nD\n>",
    "interface A\n  extends B«,»‸\n    C,\n    D {}",
    "interface A {\n  b?: Hook<C, D«,»‸\n    E>\n}",
    "interface A {\n  readonly b?«:»‸\n    | C\n    | D\n}",
    "a();\ninterface A {\n  (): B«;»‸\n  <\n    C,\n  >(): D;\n}",
    "type A = Readonly<{\n  b?: C«;»‸\n  d?: E;\n  f?: G;\n}>;",
    "a();\nconst b = c<\n  D«,»‸\n  E\n>(f);",
    "type A = Omit<\n  B«,»‸\n  | 'c'\n  | 'd'\n>;",
    "import a from 'a'\ninterface B {\n  c: D;\n  e: F;\n}\ntype G = H‸\n",
    "function f() {\n  return (\n    a: B«,»‸\n    c: D\n  ) => 1\n}",
  ],
}, addsMark);

table("typed from the top", {
  c: [
    "int f(a, b)\n  int a«;»\n  char *b«;»\n{\n  return a«;»\n}",
    "int f(a)\nint a«;»\n{\n}",
    c("  a()«;»\n\n  /* one\n   * two */\n  b()«;»"),
    c("  int a = 1«,»\n      b = 2«;»"),
    c("  a = b ?\n    c« :»\n    d«;»"),
    c("  a()«;»\n      if (b) {\n      }"),
    c("  a()«;»\nout«:»\n  return«;»"),
    c("  for (a = 0«;»\n       a < b«;»\n       a++) {\n  }"),
  ],
  cpp: [
    "A::A(int b)« :»\n  c(b)«,»\n  d(b) {\n}",
    "A::A(int b)\n  : c(b)«,»\n    d(b)\n{\n}",
    "A::A(int b)\n  : c(b)\n  , d(b)\n{\n}",
    c("  f(a, {\n    g(1)«,»\n    g(2)\n  })«;»"),
    c("  Rect a{\n    b«,»\n    c}«;»"),
  ],
  rust: ["fn f<A, B>()\nwhere\n    A: C«,»\n    B: D«,»\n{\n}"],
}, async (filetype, text) => [
  await typed(filetype, "‸", text.replace(/«.*?»/g, ""), undefined, false),
  text.replace(/[«»]/g, ""),
]);

table("a chain's semicolon on its own line", {
  php: [["<?php\n$a\n    ->b()\n‸", "<?php\n$a\n    ->b()\n;\n"]],
  java: [[java("a\n    .b();\n‸"), java("a\n    .b();\n\n")]],
}, async (filetype, [text, expected]) => [await typed(filetype, text, "\n"), expected]);
