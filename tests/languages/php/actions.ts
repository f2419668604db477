import { casesOf } from "../../actions/support.ts";

const raw = String.raw;

{
  const { toggles } = casesOf("toggle_boolean");
  toggles("php", "<?php $a = ‸TRUE;", "<?php $a = FALSE;");
}

{
  const { toggles } = casesOf("toggle_operator");
  toggles("php", "<?php $a ‸AND $b;", "<?php $a OR $b;");
}

{
  const { gives } = casesOf("cycle_case");
  gives("php", "<?php ‸$user_id;", "<?php $UserId;");
}

{
  const { gives, toggles, refused } = casesOf("cycle_quotes");
  toggles("php", `<?php ‸"it's 5$";`, raw`<?php 'it\'s 5$';`);
  gives("php", raw`<?php ‸"\d\$a";`, raw`<?php '\d$a';`);
  refused("php", '<?php ‸"$a";', "would not interpolate");
  refused("php", "<?php ‸'$a';", "would interpolate");
}

{
  const { toggles, absent } = casesOf("toggle_braces");
  toggles(
    "php",
    "<?php\n‸if ($a) b();\nelseif ($c) d();",
    "<?php\nif ($a) {\n  b();\n} elseif ($c) d();",
  );
  absent("php", "<?php ‸if ($a): b(); endif;");
}

{
  const { toggles, refused } = casesOf("toggle_arrow_body");
  toggles(
    "php",
    "<?php\nf(static fn($a): int => ‸$a + $b + $this->c);",
    "<?php\nf(static function ($a) use ($b): int {\n  return $a + $b + $this->c;\n});",
  );
  refused("php", "<?php f(function () use (&$a) { return ‸$a; });", "reference");
  refused("php", "<?php f(function () { return ‸$a; });", "capture $a");
}

{
  const { gives, toggles, absent } = casesOf("toggle_ternary");
  toggles("php", "<?php\n$x = $a ‸? 1 : 2;", "<?php\nif ($a) {\n  $x = 1;\n} else {\n  $x = 2;\n}");
  gives(
    "php",
    "<?php\n‸if ($a or $b) $x = 1; else $x = $c ? 2 : 3;",
    "<?php\n$x = ($a or $b) ? 1 : ($c ? 2 : 3);",
  );
  gives("php", "<?php\n‸if ($a): throw $b; else: throw $c; endif;", "<?php\nthrow $a ? $b : $c;");
  absent("php", "<?php\n$x = $a ‸?: 2;");
}

{
  const { toggles } = casesOf("invert_if");
  toggles(
    "php",
    "<?php\n‸if ($a):\n  f();\nelse:\n  g();\nendif;",
    "<?php\nif (!$a):\n  g();\nelse:\n  f();\nendif;",
  );
}

casesOf("invert_if").refused(
  "php",
  "<?php ‸if ($a): f(); ?>A<?php else: g(); ?>B<?php endif;",
  "inline text",
);
casesOf("invert_if").gives(
  "php",
  "<?php ‸if ($a) { ?>A<?php } else { ?>B<?php }",
  "<?php if (!$a) { ?>B<?php } else { ?>A<?php }",
);
casesOf("toggle_ternary").refused(
  "php",
  "<?php ‸if ($a) { $x = 1; ?>A<?php } else { $x = 2; }",
  "inline text",
);
