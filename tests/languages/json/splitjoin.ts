import { chain, toggle } from "../../splitjoin/support.ts";

toggle.toggles("json", '‸{ "a": [1], "b": 2 }', '{\n  "a": [1],\n  "b": 2\n}');

chain.absent("json", "‸[1]");
