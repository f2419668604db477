import { chain, join, split, tag, toggle } from "../../splitjoin/support.ts";

toggle.toggles("php", "<?php f‸($a, $b);", "<?php f(\n  $a,\n  $b\n);");
join.gives(
  "php",
  "<?php\n$tides = ‸[\n    'low' => 0.4,\n    'high' => 3.1,\n];",
  "<?php\n$tides = ['low' => 0.4, 'high' => 3.1];",
);

toggle.toggles("php", "<?php ‸if ($a) { b(); }", "<?php if ($a) {\n  b();\n}");

// Lines that cannot move
split.gives("php", "<?php f‸(<<<A\n b\n A, 1);", "<?php f(\n  <<<A\n b\n A,\n  1\n);");
split.gives(
  "php",
  "<?php f‸(function () { ?>\na\n<?php });",
  "<?php f(\n  function () { ?>\na\n<?php }\n);",
);

chain.gives("php", "<?php ‸$a->b()?->c();", "<?php $a\n  ->b()\n  ?->c();");

tag.refused("php", "<?= $a ?><b>‸c</b><?= $d ?>", "white space");

// What the cursor is on
toggle.toggles("php", "<?php if ($a ‸&& $b) { c(); }", "<?php if (\n  $a\n  && $b\n) { c(); }");

// A chain that lacks its last operand
split.refused("php", "<?php\n$a->rows‸.;", "syntax error");
split.refused("php", "<?php $a && $b ‸&&;", "syntax error");
