import { toggle } from "../../splitjoin/support.ts";

toggle.toggles("perl", "my @a = ‸(1, 2);", "my @a = (\n  1,\n  2,\n);");
toggle.toggles("perl", "‸my %h = (a => 1, b => 2);", "my %h = (\n  a => 1,\n  b => 2,\n);");
toggle.toggles("perl", "my $r = ‸[1];", "my $r = [\n  1,\n];");
toggle.toggles("perl", "‸my $r = { a => 1, b => 2 };", "my $r = {\n  a => 1,\n  b => 2,\n};");
toggle.toggles("perl", "f‸(1, 2);", "f(\n  1,\n  2\n);");
toggle.toggles("perl", "my ‸($a, $b) = @_;", "my (\n  $a,\n  $b\n) = @_;");
toggle.toggles("perl", "my @a = qw‸(a b);", "my @a = qw(\n  a\n  b\n);");
toggle.toggles("perl", "‸sub f { a(); return 1; }", "sub f {\n  a();\n  return 1;\n}");
toggle.toggles("perl", "‸if ($a) { b(); } else { c(); }", "if ($a) {\n  b();\n} else {\n  c();\n}");
toggle.toggles("perl", "$a‸->b(1)->c();", "$a\n  ->b(1)\n  ->c();");
toggle.toggles("perl", "if ($a ‸&& $b) { c(); }", "if ($a\n  && $b) { c(); }");
toggle.refused("perl", "f‸(<<A, 1);\nb\nA", "a heredoc starts on its line");
toggle.toggles("perl", "$a->b(‸1)->c();", "$a->b(\n  1\n)->c();");

// The grammar takes this key for a hash. On a line of its own it would not be quoted.
toggle.toggles("perl", "_f($a‸{b}, $c);", "_f(\n  $a{b},\n  $c\n);");
toggle.toggles("perl", "for my $a (‸1, 2) { f($a); }", "for my $a (\n  1,\n  2,\n) { f($a); }");

// Code in a string has white space of its own
toggle.toggles("perl", 'print "a @{‸[f($b)]}";', 'print "a @{[\n  f($b),\n]}";');
toggle.refused("perl", 'print "@{[ "$a{f‸(1, 2)}" ]}";', "it is in a string");
