import { types } from "../../support/analysis.ts";

types("php", "<?php function f(?array $a) { g(«$a»); }", "array ?array");
types(
  "php",
  "<?php class A { private string $s; function f() { g(«$this->s»); } }",
  "string string",
);
types("php", '<?php $a = 1; $a = "x"; g(«$a»);', "- -");
types(
  "php",
  "<?php class A { function __construct(private int $n) {} function f() { g(«$this->n»); } }",
  "integer int",
);
