import { casesOf } from "../../actions/support.ts";

{
  const { gives } = casesOf("move_right");
  gives("css", "a { font-family: ‸Noto Sans, serif; }", "a { font-family: serif, ‸Noto Sans; }");
  gives(
    "css",
    "a {\n  ‸top: 0; /* one */\n  left: 0;\n}",
    "a {\n  left: 0;\n  ‸top: 0; /* one */\n}",
  );
}
