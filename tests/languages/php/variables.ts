import { refactorings } from "../../actions/refactoring.ts";

refactorings("php", "extract_variable", [[
  "<?php\nfunction f($user) {\n  echo trim(«$user->getName()»);\n}",
  "<?php\nfunction f($user) {\n  $name = $user->getName();\n  echo trim($name);\n}",
], ["<?php\nsort(«$a['k']»);", "refused: a copy of its value would not do there"]]);

refactorings("php", "inline_variable", [[
  "<?php\nfunction f($a) {\n  ‸$b = $a + 1;\n  return g($b) * 2;\n}",
  "<?php\nfunction f($a) {\n  return g($a + 1) * 2;\n}",
], [
  "<?php\nfunction f() {\n  ‸$b = g();\n  return end($b);\n}",
  "refused: one use of `$b` needs a variable",
]]);

refactorings("php", "rename_local", [[
  '<?php\nfunction f() {\n  ‸$b = 1;\n  return "$b";\n}',
  '<?php\nfunction f() {\n  $renamed = 1;\n  return "$renamed";\n}',
]]);

refactorings("php", "extract_function", [[
  "<?php\nclass A {\n  function f($a) {\n    «$a[] = $this->g();»\n    return $a;\n  }\n}",
  "<?php\nclass A {\n  function f($a) {\n    $a = $this->extracted($a);\n    return $a;\n  }\n\n  private function extracted($a) {\n    $a[] = $this->g();\n    return $a;\n  }\n}",
]]);
