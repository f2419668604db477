import { types } from "../../support/analysis.ts";

types("c", "void f(const char *s) { g(«s»); }", "string const char *");
types("c", "void f() { unsigned long a = 1, *b, c[3]; g(«b»); }", "pointer unsigned long *");
types(
  "c",
  "typedef struct n { double v[2]; struct n *next; } n_t;\nvoid f(n_t *p) { g(«p->next->v[0]»); }",
  "float double",
);
types("c", "void f(int a[3]) { g(«a»); }", "pointer int *");
types("c", "static char *h(int a) {}\nvoid f() { g(«h(1)»); }", "string char *");
types("c", "void f(int (*p)(int)) { g(«p»); }", "- int (*)(int)");
