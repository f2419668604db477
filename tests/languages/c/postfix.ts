import { body, gives, none, postfix, readings } from "../../postfix/support.ts";

Deno.test("postfix, c: also one that is no statement by itself, or reads as another kind", async () => {
  await body("c", "a * b.var‸", "int value‸ = a * b;");
});

Deno.test("postfix, c: a statement template is offered only where a statement can stand", async () => {
  await none("c", "x = y.while‸");
  await none("c", "return x.if‸");
});

Deno.test("postfix, c: an expression template takes the nearest operand", async () => {
  await body("c", "x = -a->b[1].par‸;", "x = -(a->b[1])‸;");
});

Deno.test("postfix, c: the line may be unfinished", async () => {
  await body("c", "  ready(port).if‸\n  stop();", "  if (ready(port)) {\n    ‸\n  }\n  stop();");
  await body("c", "x.return‸\n*p = 1;", "return x;‸\n*p = 1;");
  await body("c", "x.return‸;", "return x;‸");
  await body("c", "x.if‸ ;", "if (x) {\n  ‸\n}");
  await body("c", "free(p.par‸", "free((p)‸");
  await body("c", 'g(1, "a".par‸\n\nd.e = 1;', 'g(1, ("a")‸\n\nd.e = 1;');
  await postfix("c", "void f() {\n  x.return‸", "void f() {\n  return x;‸");
});

Deno.test("postfix, c: nothing is offered in comments, strings, imports, types or numbers", async () => {
  await none("c", "int *p.‸");
  await none("c", "if (a).par‸ {}");
});

Deno.test("postfix, c: parentheses are added only where precedence needs them", async () => {
  await postfix("c", "int x = p.deref‸->y;", "int x = (*p)‸->y;");
});

Deno.test("postfix, c: the compiler reads the result as the grammar does", async () => {
  await body("c", "return 4/p.deref‸ - 2;", "return 4/(*p)‸ - 2;");
});

Deno.test("postfix, c: a template follows the receiver's type", async () => {
  await gives("c", 'int main(void) {\n  "hi".log‸\n}', 'printf("%s\\n", "hi");');
  await gives(
    "c",
    "char *get_name(void);\nvoid f() {\nget_name().var‸\n}",
    "char *name = get_name();",
  );
});

Deno.test("postfix, c: a receiver has its prefix, and each reading is an item", async () => {
  await readings("c", "int f() {\n  return flags & MASK.not‸;\n}", ["!(flags & MASK)", "!MASK"]);
});

Deno.test("postfix, c: the compiler accepts the result", async () => {
  await none("c", "if (a) b().var‸");
  await none("c", "if (a) b.if‸\nelse c();");
});

Deno.test("postfix, c: a declaration goes above its statement", async () => {
  await body("c", "x = get_rows().var‸", "int rows‸ = get_rows();\nx = rows");
});

Deno.test("postfix, c: an import is added once, in order", async () => {
  await postfix(
    "c",
    '#include "a.h"\n\n#include <errno.h>\n#include <string.h>\nvoid f() {\np.free‸\n}',
    '#include "a.h"\n\n#include <errno.h>\n#include <stdlib.h>\n#include <string.h>\nvoid f() {\nfree(p);‸\n}',
  );
  await postfix(
    "c",
    "#ifndef A\n#define A\n#ifdef B\n#include <stdlib.h>\n#endif\nvoid f() {\np.free‸\n}\n#endif",
    "#ifndef A\n#define A\n\n#include <stdlib.h>\n\n#ifdef B\n#include <stdlib.h>\n#endif\nvoid f() {\nfree(p);‸\n}\n#endif",
  );
});
