import { keywords, symbols } from "../../support/names.ts";

symbols(
  "elixir",
  `defmodule Cart do
  alias App.Json
  defstruct [:owner, count: 0]
  def sum(%{rows: rows}, tax) when tax > 0 do
    {a, ^tax} = pair()
    for row <- rows do
      use(fn x -> ① end)
    end
    case a do
      {:ok, v} -> ②
      other -> 0
    end
    cond do
      unknown -> ③
    end
    a.④
    later = 1
  end
  defp other(hidden), do: hidden
end`,
  "x row a rows tax sum:Function other Json Cart:Module",
  "v a rows tax sum other Json Cart",
  "a rows tax sum other Json Cart",
  "owner count",
);

keywords("elixir", "defmodule A do\n  defs‸\nend", "defstruct");
keywords("elixir", "def f do\n  a = ni‸\nend", "nil");
keywords("elixir", "def f do\n  a = wi‸\nend", "with");
