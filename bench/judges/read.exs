# Prints a digest of each file's syntax tree without its positions, or "-".

for path <- System.argv() do
  case Code.string_to_quoted(File.read!(path), warnings: false) do
    {:ok, tree} ->
      tree |> Macro.prewalk(&Macro.update_meta(&1, fn _ -> [] end)) |> :erlang.phash2() |> IO.puts()

    {:error, _} ->
      IO.puts("-")
  end
end
