import { keywords, symbols } from "../../support/names.ts";

symbols(
  "julia",
  `using Json: parse
const LIMIT = 1
struct Cart{T}
    count::Int
end
function sum(cart, tax::T = 1; more...) where {T}
    a, b = pair()
    for row in rows
        use(x -> ①)
    end
    cart.②
end
twice(n) = use(③)`,
  "x row a b cart tax more T sum:Function twice:Function Cart:Struct LIMIT:Constant parse",
  "count",
  "n sum twice Cart LIMIT parse",
);

keywords("julia", "for a in b\n  con‸\nend", "const continue");
keywords("julia", "function f()\n  re‸\nend", "return");
