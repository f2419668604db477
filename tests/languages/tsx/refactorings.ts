import { casesOf } from "../../actions/support.ts";

{
  const { gives } = casesOf("move_left");
  gives("tsx", 'x = <A b="1" ‸c={2} />;', 'x = <A ‸c={2} b="1" />;');
}

{
  const { gives } = casesOf("toggle_function");
  gives(
    "tsx",
    "‸function f<T>(a: T): T { return a; }",
    "const f = <T,>(a: T): T => { return a; };",
  );
}
