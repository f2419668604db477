import { casesOf } from "../../actions/support.ts";

{
  const { toggles } = casesOf("toggle_boolean");
  toggles("sql", "select ‸True;", "select False;");
}

{
  const { toggles, absent } = casesOf("toggle_operator");
  toggles("sql", "select 1 from t where a ‸= 1 AND b", "select 1 from t where a != 1 AND b");
  toggles("sql", "select 1 from t where a ‸IS NOT null", "select 1 from t where a IS null");
  absent("sql", "update t set a ‸= 1");
}
