import { refactorings } from "../../actions/refactoring.ts";
import { casesOf } from "../../actions/support.ts";

{
  const { refused } = casesOf("unwrap");
  refused(
    "perl",
    "sub f {\n  ‸if ($a) {\n    my $b = 1;\n  }\n}",
    "the variables of this language are not followed",
  );
}

refactorings("perl", "unwrap", [
  [
    "‸if ((my $x = f()) > 1) { g($x); }",
    "refused: its condition declares `x`, which its body uses",
  ],
  ["‸if (my $x = f()) { g(1); }", "g(1);"],
  [
    '‸if (my ($x, $y) = f()) { g("$y"); }',
    "refused: its condition declares `y`, which its body uses",
  ],
  [
    "if (my $x = f()) { g(1); } else { ‸g($x); }",
    "refused: its condition declares `x`, which its body uses",
  ],
]);
