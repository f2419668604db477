import { join, toggle } from "../../splitjoin/support.ts";

toggle.toggles("sql", "‸select a, b from t where c;", "select\n  a,\n  b\nfrom t\nwhere c;");
join.gives(
  "sql",
  "create table birds ‸(\n  ring bigint,\n  song text\n);",
  "create table birds (ring bigint, song text);",
);

// What the cursor is on
toggle.toggles(
  "sql",
  "select a from t where b = 1 ‸and c = 2;",
  "select a from t where b = 1\n  and c = 2;",
);
