# Prints a digest of each file's syntax tree without its line numbers, or "-".

bare(leaf) = repr(leaf)
bare(node::QuoteNode) = Any[:quote, bare(node.value)]
function bare(node::Expr)
    node.head in (:error, :incomplete) && error("syntax")
    Any[node.head, (bare(part) for part in node.args if !(part isa LineNumberNode))...]
end

for path in ARGS
    try
        println(hash(string(bare(Meta.parseall(read(path, String))))))
    catch
        println("-")
    end
end
