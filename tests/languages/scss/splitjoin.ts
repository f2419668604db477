import { toggle } from "../../splitjoin/support.ts";

toggle.toggles("scss", "@include a‸(b, c);", "@include a(\n  b,\n  c);");
