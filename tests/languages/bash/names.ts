import { keywords, symbols } from "../../support/names.ts";

symbols(
  "bash",
  `export TOP=1
run() {
  local a=1 b
  a=2
  ONCE=1 make
  read -r line
  echo $①
}
for row in 1 2; do
  echo $②
done`,
  "a b line TOP row run:Function",
  "line TOP row run",
);

keywords("bash", "f() {\n  lo‸\n}", "local");
keywords("bash", "lo‸", "");
keywords("bash", "if a; th‸", "then");
