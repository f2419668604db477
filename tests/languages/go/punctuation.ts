import { punctuation } from "../../punctuation/cases.ts";

punctuation("go", {
  enter: [
    "var a = T{\n\tB: 1«,»‸\n}",
    "func f() {\n\tg(\n\t\ta«,»‸\n\t)\n}",
    "func f() {\n\tswitch a {\n\tcase 1«:»‸\n\t}\n}",
    "func f() {\n\ta := 1‸\n}",
    'import (\n\t"a"‸\n\t"b"\n)',
    "const (\n\tA = iota‸\n\tB\n)",
  ],
  space: [
    "func f() {\n\ta.b« =»‸\n}",
    "func f() {\n\ta‸\n}",
    "func f() {\n\tvar a‸\n}",
    "func f() {\n\tgo‸\n}",
    "const (\n\ta« =»‸\n)",
    "func f() {\n\t_« =»‸\n}",
    "func f() {\n\tb, err := g()\n\tb, err« =»‸\n}",
    "var a = 1\nvar b« =»‸",
    "var a = 1\nvar c int\nvar b‸",
  ],
  spaceAfterType: [
    "func f() {\n\tvar n int« =»‸\n}",
    "var n []string« =»‸",
    "type A struct {\n\tb int‸\n}",
  ],
  finish: [
    ["func f() {\n    if‸\n}", "func f() {\n    if ‸ {\n    }\n}"],
    ["func f() {\n    if ok(‸\n}", "func f() {\n    if ok() {\n        ‸\n    }\n}"],
    ['func f() {\n    f("a‸\n}', 'func f() {\n    f("a")‸\n}'],
    ["func g‸", "func g() {\n    ‸\n}"],
  ],
});
