import { punctuation } from "../../punctuation/cases.ts";

punctuation("php", {
  enter: [
    "<?php\n$a = 1«;»‸",
    "<?php\n$a = [\n  1 => 2«,»‸\n];",
    "<p>a‸\n<?php $a = 1;",
    "<?php function f(\n  bool $a = true«,»‸\n  ?string $b = null\n) {}",
  ],
  headers: [
    "<?php function f() {\nif ($a)\n}",
    "<?php function f() {\nwhile ($a)\n}",
    "<?php function f() {\nfor (;;)\n}",
    "<?php function f() {\nforeach ($a as $b)\n}",
    "<?php function f() {\nswitch ($a)\n}",
  ],
  keys: [["<?php\n$a\n    ->b()\n‸", "\n", "<?php\n$a\n    ->b()\n;\n"]],
  space: [
    "<?php\n$a« =»‸",
    "<?php\n$this->a« =»‸",
    "<?php\necho‸",
    "<?php\necho $a‸",
    "<?php\nclass A {\nprivate int $a« =»‸\n}",
  ],
  finish: [[
    "<?php function f() {\n    echo f('a‸\n}",
    "<?php function f() {\n    echo f('a');‸\n}",
  ], [
    "<?php function f() {\n    $a = match‸ ($b\n}",
    "<?php function f() {\n    $a = match ($b) {\n        ‸\n    };\n}",
  ], [
    "<?php function f() {\n    foreach $a as $b‸\n}",
    "<?php function f() {\n    foreach ($a as $b) {\n        ‸\n    }\n}",
  ], ["<?php\ntry‸", "<?php\ntry {\n    ‸\n} catch (\\Throwable $e) {\n    \n}"]],
});
