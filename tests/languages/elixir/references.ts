import { references } from "../../support/analysis.ts";

references(
  "elixir",
  'def f(«=a») do\n  g("#{«a»}", b.a, a(), fn -> «^a» end)\n  ^«a» = 1\n  a = «a» + 1\n  a\nend',
);
references(
  "elixir",
  "def f do\n  «=a» = 1\n  if b do\n    a = 2\n  else\n    «a»\n  end\n  «a»\nend",
);
references(
  "elixir",
  "def f(«=a») do\n  with {:ok, a} <- «a» do\n    a\n  else\n    _ -> «a»\n  end\nend",
);
references(
  "elixir",
  "def f do\n  case b do\n    {«=a», «=a»} when «a» > 0 -> «a»\n    _ -> a\n  end\nend",
);
references("elixir", "def f(«a») do\n  binding()\nend", "binding");
