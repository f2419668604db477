import { casesOf } from "../../actions/support.ts";

const { gives, toggles, refused } = casesOf("invert_if");

toggles(
  "vim",
  '‸if a ==# b\n  " c\n  call C()\nelse\n  call D()\nendif',
  'if a !=# b\n  call D()\nelse\n  " c\n  call C()\nendif',
);
toggles(
  "vim",
  "‸if a && b | echo 1 | else | echo 2 | endif",
  "if !(a && b) | echo 2 | else | echo 1 | endif",
);
gives("vim", "let x = !a ‸? b : c", "let x = a ? c : b");
refused("vim", "‸if a\n  echo 1\nelseif b\nelse\n  echo 2\nendif", "more than two");
