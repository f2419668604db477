import { casesOf } from "../actions/support.ts";

const { gives, absent, refused } = casesOf("split_chain");

gives("javascript", "let ‸x = this.a.b(1).c?.d();", "let ‸x = this.a\n  .b(1)\n  .c?.d();");
gives("typescript", "a.b(‸c)!.d(() => {\n  e\n})", "a\n  .b(‸c)!\n  .d(() => {\n    e\n  })");
gives("rust", "‸a.b()?.c::<T>().await.d();", "a\n  .b()?\n  .c::<T>()\n  .await\n  .d();");
gives("go", "var x = ‸a.B().C()", "var x = a.\n  B().\n  C()");
gives("python", "x = ‸a.b().c()", "x = (\n  ‸a\n  .b()\n  .c()\n)");
gives("python", "f(‸a.b().c())", "f(a\n  .b()\n  .c())");
gives("ruby", "‸a.b&.c { d }", "a\n  .b\n  &.c { d }");
gives("lua", "‸a:b():c()", "a\n  :b()\n  :c()");
gives("java", "int x = ‸a.b().c();", "int x = a\n  .b()\n  .c();");
gives("cs", "‸a?.b().c();", "a\n  ?.b()\n  .c();");
gives("cpp", "int x = ‸a->b().c();", "int x = a\n  ->b()\n  .c();");
gives("php", "<?php ‸$a->b()?->c();", "<?php $a\n  ->b()\n  ?->c();");
gives("r", "x <- ‸a |> f() %>% g()", "x <- a |>\n  f() %>%\n  g()");

absent("javascript", "‸a.b.c()");
absent("javascript", "‸a\n  .b()\n  .c()");
absent("javascript", "a.b().c(() => {\n  ‸d\n})");
absent("r", "x <- ‸a + b + c");
absent("json", "‸[1]");
refused("ruby", "‸<<A.b.c\nd\nA", "heredoc");
