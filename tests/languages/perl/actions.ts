import { casesOf } from "../../actions/support.ts";

{
  const { toggles } = casesOf("toggle_boolean");
  toggles("perl", "my $x = ‸true;", "my $x = false;");
}

{
  const { toggles } = casesOf("toggle_operator");
  toggles("perl", "$a ‸eq $b;", "$a ne $b;");
  toggles("perl", "$a ‸&& $b;", "$a || $b;");
  toggles("perl", "$a ‸=~ /b/;", "$a !~ /b/;");
}

{
  const { toggles } = casesOf("toggle_int_readability");
  toggles("perl", "my $x = ‸1000000;", "my $x = 1_000_000;");
}

{
  const { gives } = casesOf("cycle_case");
  gives("perl", "my $‸user_id;", "my $UserId;");
}

{
  const { refused, toggles } = casesOf("cycle_quotes");
  toggles("perl", "print ‸'a b';", 'print "a b";');
  refused("perl", "print ‸'a@b';", '" would interpolate');
  refused("perl", 'print ‸"a\\n";', "' cannot hold the escape \\n");
  refused("perl", "print ‸q'a';", "its q or qq decides what is interpolated");
}
