import { refactorings } from "../../actions/refactoring.ts";

refactorings("kotlin", "extract_function", [[
  "fun f() {\n  «g()»\n  h()\n}",
  "refused: sprig cannot tell what a new function would need in this language",
]]);
