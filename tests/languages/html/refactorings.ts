import { casesOf } from "../../actions/support.ts";

{
  const { gives } = casesOf("move_left");
  gives("html", '<a b="1" ‸c="2"></a>', '<a ‸c="2" b="1"></a>');
}
