import { chain, toggle } from "../../splitjoin/support.ts";

toggle.toggles("r", "f‸(a, b = 1)", "f(\n  a,\n  b = 1\n)");

toggle.toggles("r", "f <- ‸function() { a; b }", "f <- function() {\n  a\n  b\n}");

// A comma that makes a tuple, or a hole
toggle.toggles("r", "x‸[1,]", "x[\n  1,\n]");

chain.gives("r", "x <- ‸a |> f() %>% g()", "x <- a |>\n  f() %>%\n  g()");
chain.absent("r", "x <- ‸a + b + c");

// What the cursor is on
toggle.toggles("r", "x <- a ‸|> f() |> g()", "x <- a |>\n  f() |>\n  g()");
toggle.toggles("r", "if (a ‸&& b) { c }", "if (a &&\n  b) { c }");
toggle.toggles("r", "f <- ‸function(a, b) { c }", "f <- function(\n  a,\n  b\n) { c }");
