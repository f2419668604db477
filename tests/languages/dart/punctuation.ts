import { punctuation } from "../../punctuation/cases.ts";

punctuation("dart", {
  enter: [
    "import 'a.dart'«;»‸",
    "void f() {\n  var a = 1«;»‸\n}",
    "void f() {\n  if (a)‸\n}",
    "void f() {\n  if (a) {\n  }‸\n}",
    "void f() {\n  switch (a) {\n  case 1«:»‸\n  }\n}",
    "void f() {\n  switch (a) {\n  case 1:\n    g()«;»‸\n  }\n}",
    "void f() {\n  g(\n    a: 1«,»‸\n    b: 2,\n  );\n}",
    "void f() {\n  final a = b as C?«;»‸\n}",
    "void f() {\n  a‸\n    ..b();\n}",
    "class A {\n  int get b => 1«;»‸\n}",
    "class A {\n  @override‸\n}",
  ],
  space: ["void f() {\n  var a« =»‸\n}", "void f() {\n  final‸\n}"],
  finish: [["void f() {\n    if a‸\n}", "void f() {\n    if (a) {\n        ‸\n    }\n}"]],
});
