import { casesOf } from "../../actions/support.ts";

const { gives, toggles, refused } = casesOf("invert_if");

toggles("scala", "def f = ‸if (a == b) c else { d }", "def f = if (a != b) { d } else c");
toggles(
  "scala",
  "def f =\n  ‸if a then\n    b\n    c\n  else\n    // e\n    d\n",
  "def f =\n  if !a then\n    // e\n    d\n  else\n    b\n    c\n",
);
gives("scala", "def f = ‸if (a && b == c) d else e", "def f = if (!(a && b == c)) e else d");
refused("scala", "def f = ‸if (a) b else if (c) d else e", "more than two");
