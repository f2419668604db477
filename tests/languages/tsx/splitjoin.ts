import { tag, toggle } from "../../splitjoin/support.ts";

// A comma that makes a tuple, or a hole
toggle.toggles("typescriptreact", "f = ‸<T,>() => 1", "f = <\n  T,\n>() => 1");

// JSX drops line breaks and keeps spaces, and between elements Vue does too.
tag.gives("typescriptreact", "<p‸>\n  a\n  b\n  <i />\n  c\n</p>", "<p>a b<i />c</p>");
