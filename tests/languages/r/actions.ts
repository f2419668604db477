import { casesOf } from "../../actions/support.ts";

const raw = String.raw;

{
  const { toggles } = casesOf("toggle_boolean");
  toggles("r", "f(‸T, TRUE)", "f(F, TRUE)");
  toggles("r", "f(T, ‸TRUE)", "f(T, FALSE)");
}

{
  const { gives } = casesOf("toggle_operator");
  gives("r", "a‸>-1", "a < -1");
}

{
  const { toggles } = casesOf("cycle_quotes");
  toggles("r", `s <- ‸"it's"`, raw`s <- 'it\'s'`);
}

{
  const { toggles } = casesOf("toggle_braces");
  toggles("r", "‸if (a) b else c", "if (a) {\n  b\n} else c");
  toggles("r", "f <- ‸function(x) x + 1", "f <- function(x) {\n  x + 1\n}");
}
