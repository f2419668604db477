import { toggle } from "../../splitjoin/support.ts";

// Embedded code
toggle.toggles("markdown", "> ```py\n> f‸(a)\n> ```", "> ```py\n> f‸(\n>   a,\n> )\n> ```");
