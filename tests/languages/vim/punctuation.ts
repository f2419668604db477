import { punctuation } from "../../punctuation/cases.ts";

punctuation("vim", {
  blocks: [
    ["if a‸\nb\nendif\nlet )", "\n", "if a\n\nb\nendif\nlet )"],
    ["if a‸", "\nx", "if a\nx\nendif"],
    ["function! s:f(a) abort‸", "\nx", "function! s:f(a) abort\nx\nendfunction"],
    ["for a in b‸", "\nx", "for a in b\nx\nendfor"],
    ["while a‸", "\nx", "while a\nx\nendwhile"],
    ["try‸", "\nx", "try\nx\nendtry"],
    ["if a | b | endif‸", "\n", "if a | b | endif\n"],
    ['" if a‸', "\n", '" if a\n'],
    ["if a‸\nendif", "\n", "if a\n\nendif"],
  ],
  finish: [["function! F‸", "function! F()\n    ‸\nendfunction"]],
});
