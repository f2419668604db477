import { casesOf } from "../../actions/support.ts";

{
  const { gives } = casesOf("guard_clause");
  gives(
    "php",
    "<?php\nfunction f() {\n  ‸if ($a) {\n    g();\n  }\n}",
    "<?php\nfunction f() {\n  if (!$a) {\n    return;\n  }\n  g();\n}",
  );
}

{
  const { gives } = casesOf("remove_else");
  gives(
    "php",
    "<?php\n‸if ($a) {\n  throw $e;\n} elseif ($b) {\n  g();\n}",
    "<?php\nif ($a) {\n  throw $e;\n}\nif ($b) {\n  g();\n}",
  );
}

{
  const { gives } = casesOf("toggle_compound");
  gives("php", '<?php $s ‸= $s . "a";', '<?php $s .= "a";');
}

{
  const { gives } = casesOf("sort_items");
  gives("php", "<?php $x = ‸['b' => 1, 'a' => 2];", "<?php $x = ['a' => 2, 'b' => 1];");
}

{
  const { gives, refused } = casesOf("toggle_interpolation");
  gives("php", "<?php $x = 'a$' ‸. $b->c . \"$d!\";", '<?php $x = "a\\${$b->c}{$d}!";');
  gives("php", "<?php $x = ‸\"a {$b['k']} $c\";", '<?php $x = "a " . $b[\'k\'] . " " . $c;');
  refused("php", "<?php $x = 'a' ‸. f($b);", "`f($b)` cannot stand inside a string");
}

{
  const { gives, refused } = casesOf("toggle_switch");
  gives(
    "php",
    "<?php\n‸switch ($x) {\n  case 1:\n    a();\n    break;\n  default:\n    b();\n}",
    "<?php\nif ($x == 1) {\n  a();\n} else {\n  b();\n}",
  );
  refused(
    "php",
    "<?php\nforeach ($a as $x) {\n  ‸if ($x == 1) {\n    continue;\n  } elseif ($x == 2) {\n    g();\n  }\n}",
    "a `continue` would change its target",
  );
  gives(
    "php",
    '<?php\n‸if ($x == 1) {\n  f();\n} else if ($x == "a") {\n  g();\n} else {\n  h();\n}',
    '<?php\nswitch ($x) {\n  case 1:\n    f();\n    break;\n  case "a":\n    g();\n    break;\n  default:\n    h();\n    break;\n}',
  );
  refused(
    "php",
    "<?php\n‸if ($x === 1) {\n  f();\n} elseif ($x === 2) {\n  g();\n}",
    "its conditions do not all compare one value with constants by ==",
  );
}

{
  const { gives } = casesOf("debug_print");
  gives(
    "php",
    "<?php\n‸$x = 1;",
    "<?php\n$x = 1;\nerror_log('$x: ' . print_r($x, true)); // sprig:debug",
  );
}

{
  const { gives } = casesOf("toggle_arrow_body");
  gives(
    "php",
    "<?php\n$f = ‸fn($s) => preg_match('/a/', $s, $m) ? $m[0] : '';",
    "<?php\n$f = function ($s) {\n  return preg_match('/a/', $s, $m) ? $m[0] : '';\n};",
  );
  gives(
    "php",
    "<?php\nfunction f($k) {\n  return ‸fn($s) => own($s, $out, $k);\n}",
    "<?php\nfunction f($k) {\n  return function ($s) use ($k) {\n    return own($s, $out, $k);\n  };\n}",
  );
}

{
  const { gives } = casesOf("move_right");
  gives("php", "<?php f(‸$a, $b);", "<?php f($b, ‸$a);");
}

{
  const { gives } = casesOf("flip_operands");
  gives("php", "<?php $x = $a ‸=== null;", "<?php $x = null === $a;");
}

{
  const { gives } = casesOf("de_morgan");
  gives("php", "<?php if (‸!($a and $b)) f();", "<?php if (!$a or !$b) f();");
}

{
  const { gives } = casesOf("merge_if");
  gives(
    "php",
    "<?php\n‸if ($a or $b) {\n  if ($c) {\n    f();\n  }\n}",
    "<?php\nif (($a or $b) && $c) {\n  f();\n}",
  );
}
