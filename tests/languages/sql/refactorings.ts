import { casesOf } from "../../actions/support.ts";

{
  const { gives } = casesOf("move_right");
  gives("sql", "SELECT ‸a, b FROM c;", "SELECT b, ‸a FROM c;");
}
