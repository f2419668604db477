import { casesOf } from "../../actions/support.ts";

{
  const { toggles } = casesOf("toggle_boolean");
  toggles("zig", "const x = ‸true;", "const x = false;");
}

{
  const { toggles } = casesOf("toggle_operator");
  toggles("zig", "const x = a ‸and b;", "const x = a or b;");
  toggles("zig", "fn f() void { x ‸+= 1; }", "fn f() void { x -= 1; }");
}

{
  const { toggles } = casesOf("toggle_int_readability");
  toggles("zig", "const x = ‸0xFFFFFF;", "const x = 0xFF_FFFF;");
}

{
  const { gives } = casesOf("cycle_case");
  gives("zig", "const ‸user_id = 1;", "const UserId = 1;");
}
