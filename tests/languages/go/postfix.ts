import { absent, body, gives, none, postfix, readings } from "../../postfix/support.ts";

Deno.test("postfix, go: a statement template takes the whole expression", async () => {
  await body("go", "nil, err.return‸", "return nil, err‸");
});

Deno.test("postfix, go: also one that is no statement by itself, or reads as another kind", async () => {
  await body("go", "if !a.b {\n  c, d.return‸\n}", "if !a.b {\n  return c, d‸\n}");
});

Deno.test("postfix, go: a statement template is offered only where a statement can stand", async () => {
  await none("go", "if a.if‸; b {\n}");
});

Deno.test("postfix, go: parentheses are added only where precedence needs them", async () => {
  await absent("go", "func f() {\n  a, b.if‸\n}");
});

Deno.test("postfix, go: a suggested name is free", async () => {
  await gives(
    "go",
    'func f() {\n  name := "a"\n  getName().var‸\n  println(name)\n}',
    "value := getName()",
  );
});

Deno.test("postfix, go: a receiver has its prefix, and each reading is an item", async () => {
  await readings("go", "func f() {\n  g(*p.len‸)\n}", ["len(*p)"]);
  await readings("go", "func f() {\n  g(<-ch.arg‸)\n}", ["f(<-ch)"]);
});

Deno.test("postfix, go: a template follows the receiver's type", async () => {
  await gives("go", "func f(age int) {\n  age.fori‸\n}", "for i := 0; i < age; i++ {\n    \n  }");
  await gives(
    "go",
    "func g() (int, error)\nfunc f() error {\n  g().iferr‸\n}",
    "if _, err := g(); err != nil {\n    return err\n  }",
  );
  await gives(
    "go",
    "func count() (n int, err error)\nfunc f() {\n  count().var‸\n}",
    "value, err := count()",
  );
  await gives(
    "go",
    "type (\n  K int\n)\nfunc f() (K, error) {\n  err.iferr‸\n}",
    "if err != nil {\n    return 0, err\n  }",
  );
});

Deno.test("postfix, go: the compiler accepts the result", async () => {
  await none("go", "_ = rows().last‸");
  await gives("go", "func f() {\n  func() {}.defer‸\n}", "defer func() {}()");
  await none("go", "a() == b().defer‸");
  await gives(
    "go",
    "func f() error {\n  T{}.Save().iferr‸\n}",
    "if err := (T{}.Save()); err != nil {\n    return err\n  }",
  );
  await gives("go", "func f() {\n  []int{1}.for‸\n}", "for _, item := range []int{1} {\n    \n  }");
  await none("go", "a.len‸ := 1");
});

Deno.test("postfix, go: an import is added once, in order", async () => {
  await postfix(
    "go",
    "package p\n\nfunc f() {\na.print‸\n}",
    'package p\n\nimport "fmt"\n\nfunc f() {\nfmt.Println(a)‸\n}',
  );
  await postfix(
    "go",
    'package p\n\nimport (\n\t"errors"\n\t"os"\n\n\t"a.b/c"\n)\nfunc f() {\na.print‸\n}',
    'package p\n\nimport (\n\t"errors"\n\t"fmt"\n\t"os"\n\n\t"a.b/c"\n)\nfunc f() {\nfmt.Println(a)‸\n}',
  );
  await postfix(
    "go",
    'package p\n\nimport log "a.b/logrus"\nfunc f() {\na.log‸\n}',
    'package p\n\nimport log "a.b/logrus"\nfunc f() {\nlog.Println(a)‸\n}',
  );
  await postfix(
    "go",
    "package p\n\nvar log = New()\nfunc f() {\na.log‸\n}",
    "package p\n\nvar log = New()\nfunc f() {\nlog.Println(a)‸\n}",
  );
});

Deno.test("postfix, go: a new name gets no parentheses", async () => {
  await none("go", "a.par‸ := 1");
});
