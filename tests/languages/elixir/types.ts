import { types } from "../../support/analysis.ts";

types("elixir", "a = %{b: 1}\ng(«a»)", "map -");
types("elixir", "a = 1\na = b |> Enum.map(c)\ng(«a»)", "list -");
types("elixir", 'g(«a <> "b"»)', "string String.t()");
