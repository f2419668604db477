import { punctuation } from "../../punctuation/cases.ts";

punctuation("css", {
  enter: [
    "a {\n  color: red«;»‸\n}",
    "a«,»‸\nb {\n}",
    "a:hover‸",
    "a {\n  transition:\n    b 1s«,»‸\n    c 1s;\n}",
  ],
  keys: [["a‸", "\n.b", "a,\n.b"], ["a‸", "\n{", "a\n{"]],
  space: ["a‸"],
  finish: [["a {\n    color: rgb(1, 2, 3‸\n}", "a {\n    color: rgb(1, 2, 3);‸\n}"], [
    "a:hover‸",
    "a:hover {\n    ‸\n}",
  ]],
});
