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
toggle.toggles(
  "sql",
  "select a from (select ‸b, c from t) s;",
  "select a from (select b,\n                      c from t) s;",
);
toggle.toggles(
  "sql",
  "update t set ‸a = 1, b = 2 where c;",
  "update t set\n  a = 1,\n  b = 2\nwhere c;",
);
toggle.toggles(
  "sql",
  "select ‸case k when 1 then a else b end;",
  "select case k\n  when 1 then a\n  else b\nend;",
);
