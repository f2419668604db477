import { types } from "../../support/analysis.ts";

types(
  "typescriptreact",
  "function F(rows: string[]) { return <p>{«rows.length»}</p>; }",
  "number number",
);
