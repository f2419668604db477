import { punctuation } from "../../punctuation/cases.ts";

punctuation("bash", {
  blocks: [
    ["if a; then‸", "\nx", "if a; then\nx\nfi"],
    ["for a in b; do‸", "\nx", "for a in b; do\nx\ndone"],
    ["while a\ndo‸", "\nx", "while a\ndo\nx\ndone"],
    ["case $a in‸", "\nx", "case $a in\nx\nesac"],
    ["x=$(if a; then‸", "\nx", "x=$(if a; then\nx\nfi)"],
    ["if a; then‸\n  b\nfi", "\n", "if a; then\n\n  b\nfi"],
    ["echo if then‸", "\n", "echo if then\n"],
    ["if a; then b; fi‸", "\n", "if a; then b; fi\n"],
  ],
  finish: [["if [ -f a ]‸", "if [ -f a ]; then\n    ‸\nfi"]],
});
