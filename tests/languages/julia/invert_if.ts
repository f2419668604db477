import { casesOf } from "../../actions/support.ts";

const { gives, toggles, refused } = casesOf("invert_if");

toggles(
  "julia",
  "‸if a === b\n  # c\n  c()\n  d()\nelse\n  e()\nend",
  "if a !== b\n  e()\nelse\n  # c\n  c()\n  d()\nend",
);
toggles("julia", "‸if !a.b c else d end", "if a.b d else c end");
gives("julia", "x = a < b == c ‸? d : e", "x = !(a < b == c) ? e : d");
refused("julia", "‸if a\n  b\nelseif c\n  d\nelse\n  e\nend", "more than two");
