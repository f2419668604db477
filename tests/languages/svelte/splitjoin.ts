import { tag, toggle } from "../../splitjoin/support.ts";

toggle.toggles("svelte", "<A ‸b={c} />", "<A\n  b={c}\n/>");

// JSX drops line breaks and keeps spaces, and between elements Vue does too.
tag.toggles("svelte", "a<b‸>c {d}</b>", "a<b>\n  c {d}\n</b>");

// Embedded code
toggle.toggles("svelte", "<A b={‸{ c: 1, d }} />", "<A b={‸{\n  c: 1,\n  d,\n}} />");
