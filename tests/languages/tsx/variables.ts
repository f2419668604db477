import { refactorings } from "../../actions/refactoring.ts";

refactorings("typescriptreact", "extract_variable", [[
  "const a = <b c={«f(1)»} />;",
  "const value = f(1);\nconst a = <b c={value} />;",
]]);
