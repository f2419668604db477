import { toggle } from "../../splitjoin/support.ts";

toggle.toggles("nix", '‸[ 1 (f a) "b" ]', '[\n  1\n  (f a)\n  "b"\n]');
toggle.toggles("nix", "‸{ a = 1; inherit b; }", "{\n  a = 1;\n  inherit b;\n}");
toggle.toggles("nix", "‸{ a, b ? 1, ... }: c", "{\n  a,\n  b ? 1,\n  ...\n}: c");
toggle.toggles("nix", "‸{ a, b }: c", "{\n  a,\n  b,\n}: c");
toggle.toggles(
  "nix",
  "‸let a = 1; b = 2; in { c = a; }",
  "let\n  a = 1;\n  b = 2;\nin\n{ c = a; }",
);
toggle.toggles("nix", "a ‸++ b ++ c", "a\n  ++ b\n  ++ c");
toggle.toggles("nix", "‸if a then b else c", "if a\n  then b\n  else c");
toggle.toggles("nix", "‸{\n  a,\n  b,\n}: c", "{ a, b }: c");
toggle.gives("nix", "{ ‸a = [ b c ]; }", "{\n  a = [ b c ];\n}");
toggle.toggles("nix", "{\n  ‸a = [ b c ];\n}", "{\n  a = [\n    b\n    c\n  ];\n}");
