import { punctuation } from "../../punctuation/cases.ts";

punctuation("json", {
  enter: ['{\n  "a": 1«,»‸\n  "b": 2\n}', '{\n  "a": 1,\n  "b": 2‸\n}'],
  keys: [["[\n1‸\n]", "\n2", "[\n1,\n2\n]"], ["[\n1‸", "\n]", "[\n1\n]"], [
    '{\n"a": {‸\n}\n}',
    '\n"b": 1\x1bjo"c"',
    '{\n"a": {\n"b": 1\n},\n"c"\n}',
  ], ["[\n1‸\n]", "\x1b", "[\n1\n]"]],
  space: ['{\n"a"‸\n}'],
  finish: [['{"a": ["b‸', '{"a": ["b"]}‸']],
});
