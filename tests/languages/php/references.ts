import { references } from "../../support/analysis.ts";

references(
  "php",
  "<?php function f() { «=$a» = 1; g(function () use («^$a|link») { return «^$a»; }, function () { $a = 2; }, fn() => «^$a», fn($a) => $a); echo \"«$a»\", A::$a; compact('«a|string»'); }",
);
references("php", "<?php function f() { preg_match($p, $s, «&$m»); return «$m»[0]; }");
references("php", "<?php function f(«$a») { return $$b; }", "reach");
references(
  "php",
  "<?php function f() { g(function () use (&«^&$r|link») { «^=$r» = 1; }); return «$r»; }",
);
references("php", "<?php function f() { «$_ENV»['a'] = 1; }", "PHP gives");
references(
  "php",
  "<?php class A { function f() { return function () { return «$this»; }; } }",
  "PHP gives",
);
