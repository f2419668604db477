import { casesOf } from "../../actions/support.ts";

{
  const { toggles } = casesOf("toggle_boolean");
  toggles("bash", "x=‸true", "x=false");
  toggles("bash", "while ‸true; do a; done", "while false; do a; done");
}

{
  const { toggles } = casesOf("toggle_operator");
  toggles("bash", "[[ $a ‸-lt 1 ]]", "[[ $a -gt 1 ]]");
  toggles("bash", "a ‸&& b", "a || b");
  toggles("bash", "[ ‸-z $a ]", "[ -n $a ]");
  toggles("bash", "[ $a ‸!= b ]", "[ $a == b ]");
}

{
  const { gives } = casesOf("cycle_case");
  gives("bash", "‸user_id=1", "UserId=1");
}

{
  const { refused, toggles } = casesOf("cycle_quotes");
  toggles("bash", 'echo ‸"a b"', "echo 'a b'");
  refused("bash", 'echo ‸"$a"', "' would not interpolate");
  refused("bash", "echo ‸'$a'", '" would interpolate');
  refused("bash", 'echo ‸"it\'s"', "' cannot hold '");
  toggles("bash", "echo ‸'a\\b'", 'echo "a\\\\b"');
  refused("bash", "echo \"${a:-‸'b'}\"", "the other quotes would mean something else here");
}
