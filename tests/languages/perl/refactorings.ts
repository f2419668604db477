import { casesOf } from "../../actions/support.ts";

{
  const { refused } = casesOf("unwrap");
  refused(
    "perl",
    "sub f {\n  ‸if ($a) {\n    my $b = 1;\n  }\n}",
    "the variables of this language are not followed",
  );
}
