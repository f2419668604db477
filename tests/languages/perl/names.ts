import { keywords, symbols } from "../../support/names.ts";

symbols(
  "perl",
  `use constant LIMIT => 1;
our @rows;
sub sum ($tax) {
  my ($a, %b) = pair();
  for my $row (@rows) {
    go($①);
  }
  my $later;
}
go($②);`,
  "row a b tax rows sum:Function LIMIT:Constant",
  "rows sum LIMIT",
);

keywords("perl", "if ($a) {} els‸", "else elsif");
keywords("perl", "sub f {\n  re‸\n}", "require return");
