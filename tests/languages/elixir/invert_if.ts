import { casesOf } from "../../actions/support.ts";

const { gives, toggles } = casesOf("invert_if");

toggles(
  "elixir",
  "‸if a == b do\n  # c\n  c()\n  d()\nelse\n  e()\nend",
  "if a != b do\n  e()\nelse\n  # c\n  c()\n  d()\nend",
);
toggles("elixir", "‸if a.b, do: c, else: d", "if !a.b, do: d, else: c");
gives("elixir", "‸if a |> b() do\n  c\nelse\n  d\nend", "if !(a |> b()) do\n  d\nelse\n  c\nend");
gives("elixir", "‸unless a do\n  b\nelse\n  c\nend", "unless !a do\n  c\nelse\n  b\nend");
