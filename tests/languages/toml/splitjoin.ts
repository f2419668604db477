import { split, toggle } from "../../splitjoin/support.ts";

toggle.toggles("toml", "‸a = [1, 2]", "a = [\n  1,\n  2,\n]");

// Lines that cannot move
split.refused("toml", "a = ‸{ b = 1 }", "TOML 1.0");
toggle.toggles("toml", "a = [{ ‸b = 1 }, 2]", "a = [\n  { b = 1 },\n  2,\n]");
