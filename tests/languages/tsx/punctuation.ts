import { punctuation } from "../../punctuation/cases.ts";

punctuation("tsx", {
  enter: [
    "a();\nconst b = (\n  <p>\n    text‸\n  </p>\n);",
    "a();\nconst b = <p />«;»‸",
    "const a = (\n  <B\n    {...{\n      c«,»‸\n      d,\n    }}\n  />\n);",
  ],
  keys: [
    ["f(\na\n? {‸\n}\n)", "\nb: 1\x1bjo: c\nd", "f(\na\n? {\nb: 1,\n}\n: c,\nd\n)"],
    ["a();\nconst b = () => (‸\n)", "\n", "a();\nconst b = () => (\n\n);"],
  ],
  space: ["const a = (\n  <p>\n    text‸\n  </p>\n);"],
  finish: [["function A(): Node‸", "function A(): Node {\n    ‸\n}"]],
});
