import { body, postfix } from "../../postfix/support.ts";

Deno.test("postfix, cpp: also one that is no statement by itself, or reads as another kind", async () => {
  await body("cpp", "a < b.return‸", "return a < b;‸");
});

Deno.test("postfix, cpp: an expression template takes the nearest operand", async () => {
  const inFile = (code: string) => `#include <utility>\nvoid f() {\n${code}\n}`;
  await postfix("cpp", inFile("send(parcel.move‸);"), inFile("send(std::move(parcel)‸);"));
  await postfix("cpp", inFile("Box a(b.mv‸);"), inFile("Box a(std::move(b)‸);"));
});

Deno.test("postfix, cpp: the line may be unfinished", async () => {
  await body("cpp", "x = static_cast<int>(y.par‸)\nint z;", "x = static_cast<int>((y)‸)\nint z;");
  await body("cpp", "if (a != b.not‸\n{\n}", "if (a == b‸\n{\n}");
});

Deno.test("postfix, cpp: fn is a function, a method or a lambda", async () => {
  await postfix("cpp", "namespace a {\nfn‸\n}", "namespace a {\nvoid‸ name() {\n  \n}\n}");
  await postfix("cpp", "void f() {\nauto g = fn‸\n}", "void f() {\nauto g = [&‸]() {\n  \n};\n}");
  await postfix(
    "cpp",
    "void f() { struct A {\nfn‸\nint b;\n}; }",
    "void f() { struct A {\nvoid‸ name() const {\n  \n}\nint b;\n}; }",
  );
});
