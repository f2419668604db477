import { casesOf } from "../../actions/support.ts";

{
  const { gives, refused } = casesOf("guard_clause");
  gives(
    "javascript",
    "function f(a) {\n  ‸if (a && b) {\n    // why\n    const x = g();\n    h(x);\n  }\n}",
    "function f(a) {\n  if (!(a && b)) {\n    return;\n  }\n  // why\n  const x = g();\n  h(x);\n}",
  );
  refused(
    "javascript",
    "function f(x) {\n  ‸if (a) {\n    const x = g();\n    h(x);\n  }\n}",
    "the name x would clash",
  );
  refused(
    "javascript",
    "function f() {\n  ‸if (a) {\n    g();\n  }\n  h();\n}",
    "it is not the last statement of a function or a loop",
  );
  gives(
    "javascript",
    "for (const a of b) {\n  ‸if (a !== 1) {\n    g()\n    h()\n  } else {\n    i()\n  }\n}",
    "for (const a of b) {\n  if (a === 1) {\n    i()\n    continue\n  }\n  g()\n  h()\n}",
  );
}

{
  const { gives, refused } = casesOf("remove_else");
  gives(
    "javascript",
    "function f() {\n  ‸if (a) {\n    return 1;\n  } else {\n    // why\n    g();\n  }\n}",
    "function f() {\n  if (a) {\n    return 1;\n  }\n  // why\n  g();\n}",
  );
  refused(
    "javascript",
    "function f() {\n  ‸if (a) {\n    return 1;\n  } else {\n    let x = 1;\n  }\n  g(x);\n}",
    "the name x would clash",
  );
  refused(
    "javascript",
    "function f() {\n  ‸if (a) return b\n  else [c].map(g)\n}",
    "the code around it would be read differently",
  );
}

{
  const { gives, refused } = casesOf("merge_if");
  gives(
    "javascript",
    "‸if (a || b) {\n  if (c && d) {\n    g();\n  }\n}",
    "if ((a || b) && c && d) {\n  g();\n}",
  );
  refused(
    "javascript",
    "if (a) {\n  ‸if (c) {\n    g();\n  } else h();\n}",
    "it has an else branch",
  );
}

{
  const { gives } = casesOf("split_if");
  gives(
    "javascript",
    "if (a ‸&& b && (c || d)) {\n  g();\n}",
    "if (a) {\n  if (b && (c || d)) {\n    g();\n  }\n}",
  );
}

{
  const { gives, refused } = casesOf("flip_operands");
  gives("javascript", "x = a + 1 ‸< b;", "x = b > a + 1;");
  refused("javascript", "x = f() ‸< g();", "the order of effects would change");
  refused(
    "javascript",
    "x = a ‸+ b;",
    "its operands may not be numbers, and then the order of + matters",
  );
  refused("javascript", "x = a ‸|| b;", "its value is used, and would be another");
  gives("javascript", "if (a ‸|| b > 1) f();", "if (b > 1 || a) f();");
  refused(
    "javascript",
    "if (a ‸&& a.b) f();",
    "its right side is evaluated only if its left side allows it",
  );
  gives("javascript", "function f(n) { return g() ‸<= n; }", "function f(n) { return n >= g(); }");
  refused(
    "javascript",
    "function f(n) { const g = () => n++; return g() ‸<= n; }",
    "the order of effects would change",
  );
}

{
  const { gives, refused } = casesOf("de_morgan");
  gives("javascript", "x = ‸!(a && b === c);", "x = !a || b !== c;");
  gives("javascript", "x = !a ‸|| !b;", "x = !(a && b);");
  refused("javascript", "x = a ‸|| b;", "its value is used, and would be another");
  refused("javascript", "x = ‸!(!a && b);", "its value is used, and would be another");
  gives("javascript", "if (a ‸|| b < 1 || !c) f();", "if (!(!a && !(b < 1) && c)) f();");
  gives("javascript", "x = y && ‸!(a && b);", "x = y && (!a || !b);");
}

{
  const { absent, gives, refused } = casesOf("toggle_compound");
  gives("javascript", "x ‸= x - (a - b);", "x -= a - b;");
  gives("javascript", "x ‸-= a - b;", "x = x - (a - b);");
  refused("javascript", "a[i++] ‸+= 1;", "`a[i++]` would be evaluated another number of times");
  absent("javascript", "x ‸= x - a - b;");
}

{
  const { absent, gives, refused } = casesOf("remove_parentheses");
  gives("javascript", "x = ‸(a * b) + c;", "x = a * b + c;");
  refused("javascript", "x = ‸(a + b) * c;", "the code would be read differently without them");
  refused("javascript", "x = ‸(a || b) ?? c;", "`??` cannot be mixed with `&&` or `||`");
  refused("javascript", "x = ‸(a?.b).c;", "the code would be read differently without them");
  refused("javascript", "x = ‸(-a) ** 2;", "the code would be read differently without them");
  absent("javascript", "if ‸(a) f();");
  gives("javascript", "function f() { return‸(a); }", "function f() { return a; }");
  refused("javascript", "‸({ a } = b);", "the code would be read differently without them");
  refused("javascript", "f = () => ‸({ a });", "the code would be read differently without them");
  refused("javascript", "x = a -‸(-b);", "it would add a syntax error");
  refused(
    "javascript",
    "f();\n‸(function () {}());",
    "the code would be read differently without them",
  );
}

{
  const { absent, gives, refused } = casesOf("move_right");
  gives(
    "javascript",
    "x = [\n  // first\n  ‸a, // one\n  b // two\n];",
    "x = [\n  b, // two\n  // first\n  ‸a // one\n];",
  );
  refused("javascript", "function f(‸a, ...b) {}", "`...b` must keep its place");
  gives("javascript", "f(‸a /* one */, /* two */ b);", "f(/* two */ b, ‸a /* one */);");
  absent("javascript", "f(() => {\n  ‸g();\n}, b);");
}

{
  const { refused } = casesOf("move_left");
  refused("javascript", "f(‸a, b);", "`a` is the first item");
  refused("javascript", "f(a, ‸b // why\n);", "a comment would no longer end its line");
}

{
  const { gives, refused } = casesOf("sort_items");
  gives(
    "javascript",
    'x = ‸{\n  b: 1, // one\n  "a": 2,\n  c,\n  a10: 1,\n  a9() {},\n};',
    'x = {\n  "a": 2,\n  a9() {},\n  a10: 1,\n  b: 1, // one\n  c,\n};',
  );
  refused("javascript", "x = ‸{ b: 1, ...c, a: 2 };", "the place of `...c` matters");
  refused("javascript", 'x = ‸{ b: 1, a: 2, "b": 3 };', "the key b is there twice");
  gives("javascript", 'import ‸{ c, a as z, b } from "m";', 'import { a as z, b, c } from "m";');
  gives(
    "javascript",
    '‸import b from "b";\nimport z from "a"; // why\n\nimport c from "0";',
    'import z from "a"; // why\nimport b from "b";\n\nimport c from "0";',
  );
  refused("javascript", '‸import "b";\nimport a from "a";', '`import "b";` must keep its place');
  gives("javascript", "x = { ‸b: f(1, 2), a: 1 };", "x = { a: 1, b: f(1, 2) };");
}

{
  const { gives, refused } = casesOf("toggle_interpolation");
  gives("javascript", "x = \"a`\" ‸+ b + '${' + (c + 1);", "x = `a\\`${b}\\${${c + 1}`;");
  refused("javascript", 'x = a + b ‸+ "c";', "its first `+` may be arithmetic");
  gives(
    "javascript",
    'x = ‸`${a}${b ? 1 : 2} "c"`.length;',
    'x = ("" + a + (b ? 1 : 2) + " \\"c\\"").length;',
  );
  refused("javascript", "x = t‸`a${b}`;", "a tag reads its parts");
  refused("javascript", 'x = 1 + 2 ‸+ "a" + b;', "its first `+` may be arithmetic");
}

{
  const { gives, refused } = casesOf("toggle_switch");
  gives(
    "javascript",
    'function f() {\n  ‸if (x === 1 || x === 2) {\n    const y = a();\n  } else if (x === "b") {\n    return 1;\n  } else {\n    c();\n  }\n}',
    'function f() {\n  switch (x) {\n    case 1:\n    case 2: {\n      const y = a();\n      break;\n    }\n    case "b":\n      return 1;\n    default:\n      c();\n      break;\n  }\n}',
  );
  gives(
    "javascript",
    'function f() {\n  ‸switch (x) {\n    case 1:\n    case 2: {\n      const y = a();\n      break;\n    }\n    case "b":\n      // why\n      return 1;\n    default:\n      c();\n  }\n}',
    'function f() {\n  if (x === 1 || x === 2) {\n    const y = a();\n  } else if (x === "b") {\n    // why\n    return 1;\n  } else {\n    c();\n  }\n}',
  );
  refused(
    "javascript",
    "for (;;) {\n  ‸if (x === 1) break;\n  else if (x === 2) b();\n}",
    "a `break` would change its target",
  );
  refused(
    "javascript",
    "‸switch (x) {\n  case 1:\n    a();\n  case 2:\n    b();\n}",
    "a case falls through to the next",
  );
  refused(
    "javascript",
    "‸if (x == 1) a();\nelse if (x == 2) b();",
    "its conditions do not all compare one value with constants by ===",
  );
  refused(
    "javascript",
    "‸switch (x) {\n  case 1:\n    let y = 1;\n    break;\n  case 2:\n    y = 2;\n}",
    "y is used outside its case",
  );
  refused(
    "javascript",
    "‸switch (f()) {\n  case 1:\n    a();\n    break;\n  case 2:\n    b();\n}",
    "`f()` would run another number of times",
  );
}

{
  const { gives, refused } = casesOf("toggle_function");
  gives(
    "javascript",
    "f(async ‸function (a) {\n  return a;\n});",
    "f(async (a) => {\n  return a;\n});",
  );
  refused(
    "javascript",
    "f(‸function () { return () => this; });",
    "`this` would mean something else",
  );
  gives("javascript", "x = a || ‸function () {};", "x = a || (() => {});");
  refused(
    "javascript",
    "g();\nfunction g() { f(); }\n‸function f() {}",
    "it is used before it is declared",
  );
  gives(
    "javascript",
    "export ‸function f(a) {\n  g();\n}\nf();",
    "export const f = (a) => {\n  g();\n};\nf();",
  );
  gives("javascript", "const f = a ‸=> ({ a });", "function f(a) {\n  return { a };\n}");
  gives("javascript", "xs.map((a) ‸=> a + 1);", "xs.map(function (a) {\n  return a + 1;\n});");
  refused("javascript", "‸function F() {}\nnew F();", "an arrow function is no constructor");
  gives("javascript", "x = (‸function () {}());", "x = ((() => {})());");
  gives("javascript", "x = ‸function () {}.bind(a);", "x = (() => {}).bind(a);");
}

{
  const { gives, refused } = casesOf("unwrap");
  gives("javascript", "‸if (a) {\n  // why\n  f();\n  g();\n}", "// why\nf();\ng();");
  gives("javascript", "if (a) {\n  f();\n} ‸else {\n  g();\n}", "g();");
  refused(
    "javascript",
    "‸while (a) {\n  if (b) break;\n}",
    "a `break` or `continue` would lose its loop",
  );
  refused(
    "javascript",
    "‸if (a) {\n  f()\n}\n[c].map(g)",
    "the code around it would be read differently",
  );
}

{
  const { gives } = casesOf("debug_print");
  gives(
    "javascript",
    "function f(a) {\n  const ‸x = g(a); // why\n}",
    'function f(a) {\n  const x = g(a); // why\n  console.log("x:", x); // sprig:debug\n}',
  );
  gives(
    "javascript",
    "function f(‸a) {\n  return a.b;\n}",
    'function f(a) {\n  console.log("a:", a); // sprig:debug\n  return a.b;\n}',
  );
}

{
  const { gives, refused } = casesOf("toggle_ternary");
  refused(
    "javascript",
    "function f() {\n  ‸if (a) return 1;\n  // why\n  return 2;\n}",
    "a comment would be lost",
  );
  gives(
    "javascript",
    "function fee(n) {\n  ‸if (n > 9) {\n    return 0;\n  }\n  return 5;\n}",
    "function fee(n) {\n  return n > 9 ? 0 : 5;\n}",
  );
}
