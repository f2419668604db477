import { toggle } from "../../splitjoin/support.ts";

toggle.toggles("bash", '‸a=(1 "b c" d)', 'a=(\n  1\n  "b c"\n  d\n)');
toggle.toggles("bash", "‸f() { a; b; }", "f() {\n  a\n  b\n}");
toggle.toggles(
  "bash",
  "‸if a; then b; c; elif d; then e; else f; fi",
  "if a; then\n  b\n  c\nelif d; then\n  e\nelse\n  f\nfi",
);
toggle.toggles("bash", "‸for a in b c; do d; e & done", "for a in b c; do\n  d\n  e &\ndone");
toggle.toggles("bash", "‸while a\ndo\n  b\ndone", "while a\ndo b; done");
toggle.toggles("bash", "a ‸| b | c", "a |\n  b |\n  c");
toggle.toggles("bash", "a ‸&& b || c", "a && b ||\n  c");
toggle.toggles("bash", "‸(a; b)", "(\n  a\n  b\n)");
toggle.toggles(
  "bash",
  "‸case a in b) c; d;; e) f;; esac",
  "case a in\n  b) c; d;;\n  e) f;;\nesac",
);
toggle.refused("bash", "f() ‸{\n  cat <<A\nb\nA\n}", "it holds a heredoc");
toggle.gives("bash", "f() ‸{\n  a \\\n    b\n}", "f() { a b; }");
toggle.toggles("zsh", "‸a=(b c)", "a=(\n  b\n  c\n)");
