import { toggle } from "../../splitjoin/support.ts";

toggle.toggles(
  "bzl",
  '‸cc_library(name = "a", srcs = ["b"])',
  'cc_library(\n  name = "a",\n  srcs = ["b"],\n)',
);
toggle.toggles("bzl", "x = ‸[a for a in b]", "x = [\n  a\n  for a in b\n]");
