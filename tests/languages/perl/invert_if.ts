import { casesOf } from "../../actions/support.ts";

const { gives, toggles, refused } = casesOf("invert_if");

toggles("perl", "‸if ($a eq 'b') { c() } else { d() }", "if ($a ne 'b') { d() } else { c() }");
toggles("perl", "‸if ($a && $b) { c() } else { d() }", "if (!($a && $b)) { d() } else { c() }");
gives("perl", "‸unless (not $a) { c() } else { d() }", "unless ($a) { d() } else { c() }");
gives("perl", "$x = $a =~ /b/ ‸? 1 : 2;", "$x = $a !~ /b/ ? 2 : 1;");
refused("perl", "‸if ($a) { } elsif ($b) { } else { }", "more than two");
gives("perl", "‸if (my $a = f()) { b() } else { c() }", "if (!(my $a = f())) { c() } else { b() }");
gives("perl", "‸if (@a = f()) { b() } else { c() }", "if (!(@a = f())) { c() } else { b() }");
gives("perl", "‸if ($a or $b) { b() } else { c() }", "if (!($a or $b)) { c() } else { b() }");
