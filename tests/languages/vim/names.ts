import { keywords, symbols } from "../../support/names.ts";

symbols(
  "vim",
  `let s:limit = 1
function! s:sum(tax, more = 1) abort
  let [a, l:b] = Pair()
  for row in rows
    echo ①
  endfor
  echo s:②
endfunction
function Run()
endfunction`,
  "row a b tax more Run:Function",
  "limit sum",
);

keywords("vim", "function F()\n  ret‸\nendfunction", "return");
keywords("vim", "let a = le‸", "");
