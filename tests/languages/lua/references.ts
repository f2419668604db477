import { references } from "../../support/analysis.ts";

references(
  "lua",
  "local function f(«=a»)\n  «=a» = { a = «a», [«a»] = t.a }\n  local a = «a»\n  return a\nend",
);
references(
  "lua",
  "local «=a»\nif x then local a = 1 else g(«a») end\nrepeat local a until a\nfor a = «a», 2 do g(a) end\nfunction «^a».b() end",
);
