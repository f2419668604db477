import { toggle } from "../../splitjoin/support.ts";

toggle.toggles("scss", "@include a‸(b, c);", "@include a(\n  b,\n  c);");
toggle.toggles("scss", "‸%a { top: 0; }", "%a {\n  top: 0;\n}");
