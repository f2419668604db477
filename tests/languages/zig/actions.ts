import { refactorings } from "../../actions/refactoring.ts";
import { casesOf } from "../../actions/support.ts";

{
  const { toggles } = casesOf("toggle_boolean");
  toggles("zig", "const x = ‸true;", "const x = false;");
}

{
  const { toggles } = casesOf("toggle_operator");
  toggles("zig", "const x = a ‸and b;", "const x = a or b;");
  toggles("zig", "fn f() void { x ‸+= 1; }", "fn f() void { x -= 1; }");
}

{
  const { toggles } = casesOf("toggle_int_readability");
  toggles("zig", "const x = ‸0xFFFFFF;", "const x = 0xFF_FFFF;");
}

{
  const { gives } = casesOf("cycle_case");
  gives("zig", "const ‸user_id = 1;", "const UserId = 1;");
}

refactorings("zig", "toggle_ternary", [
  [
    "fn f() u8 {\n    ‸if (a) {\n        return 1;\n    } else {\n        return 2;\n    }\n}",
    "fn f() u8 {\n    return if (a) 1 else 2;\n}",
  ],
  [
    "fn f() u8 {\n    return ‸if (a) 1 else 2;\n}",
    "fn f() u8 {\n    if (a) {\n        return 1;\n    } else {\n        return 2;\n    }\n}",
  ],
  [
    "fn f() u8 {\n    ‸if (a) return 1 else return 2;\n}",
    "fn f() u8 {\n    return if (a) 1 else 2;\n}",
  ],
  [
    "fn f() u8 {\n    ‸if (a) return 1;\n    return 2;\n}",
    "fn f() u8 {\n    return if (a) 1 else 2;\n}",
  ],
  ["fn f() void {\n    ‸if (a) x = 1 else x = 2;\n}", "fn f() void {\n    x = if (a) 1 else 2;\n}"],
  [
    "fn f() void {\n    ‸if (a) { x = 1; } else { x = 2; }\n}",
    "fn f() void {\n    x = if (a) 1 else 2;\n}",
  ],
  [
    "fn f() void {\n    x = ‸if (a) 1 else 2;\n}",
    "fn f() void {\n    if (a) {\n        x = 1;\n    } else {\n        x = 2;\n    }\n}",
  ],
  [
    "fn f() void {\n    const x = ‸if (a) 1 else 2;\n}",
    "refused: this declaration needs its value at once",
  ],
  [
    "fn f() u8 {\n    return ‸if (a) |b| b else 2;\n}",
    "refused: its header is more than a condition",
  ],
  [
    "fn f() u8 {\n    return ‸if (a) |b| b else |e| g(e);\n}",
    "refused: its header is more than a condition",
  ],
  [
    "fn f() u8 {\n    ‸if (a) |b| { return b; } else { return 2; }\n}",
    "refused: its header is more than a condition",
  ],
  ["fn f() u8 {\n    if (z) return ‸if (a) 1 else 2;\n}", "refused: it would add a syntax error"],
  [
    "fn f() void {\n    if (z) x = ‸if (a) 1 else 2 else y();\n}",
    "refused: it would add a syntax error",
  ],
  [
    "fn f() u8 {\n    return ‸if (a) 1 else unreachable;\n}",
    "fn f() u8 {\n    if (a) {\n        return 1;\n    } else {\n        unreachable;\n    }\n}",
  ],
  [
    "fn f() void {\n    x = ‸if (a) null else b;\n}",
    "fn f() void {\n    if (a) {\n        x = null;\n    } else {\n        x = b;\n    }\n}",
  ],
  [
    "fn f() ?u8 {\n    ‸if (a) return null;\n    return 1;\n}",
    "fn f() ?u8 {\n    return if (a) null else 1;\n}",
  ],
]);

refactorings("zig", "toggle_braces", [
  ["fn f() void {\n    ‸if (a) b();\n}", "fn f() void {\n    if (a) {\n        b();\n    }\n}"],
  ["fn f() void {\n    ‸if (a) {\n        x = 1;\n    }\n}", "fn f() void {\n    if (a) x = 1;\n}"],
  [
    "fn f() void {\n    ‸if (a) b() else c();\n}",
    "fn f() void {\n    if (a) {\n        b();\n    } else c();\n}",
  ],
  [
    "fn f() void {\n    if (a) b() ‸else c();\n}",
    "fn f() void {\n    if (a) b() else {\n        c();\n    }\n}",
  ],
  [
    "fn f() void {\n    ‸if (a) {\n        b();\n    } else {\n        c();\n    }\n}",
    "fn f() void {\n    if (a) b() else {\n        c();\n    }\n}",
  ],
  [
    "fn f() void {\n    if (a) {\n        b();\n    } ‸else {\n        c();\n    }\n}",
    "fn f() void {\n    if (a) {\n        b();\n    } else c();\n}",
  ],
  [
    "fn f() void {\n    if (a) |x| b(x) ‸else |e| c(e);\n}",
    "fn f() void {\n    if (a) |x| b(x) else |e| {\n        c(e);\n    }\n}",
  ],
  [
    "fn f() void {\n    ‸for (a) |b| c(b);\n}",
    "fn f() void {\n    for (a) |b| {\n        c(b);\n    }\n}",
  ],
  [
    "fn f() void {\n    ‸while (a) : (i += 1) {\n        c();\n    }\n}",
    "fn f() void {\n    while (a) : (i += 1) c();\n}",
  ],
  [
    "fn f() void {\n    ‸if (a) {\n        defer b();\n    }\n}",
    "refused: a declaration needs its braces",
  ],
  [
    "fn f() void {\n    ‸if (a) {\n        const b = c();\n    }\n}",
    "refused: a declaration needs its braces",
  ],
  [
    "fn f() void {\n    ‸if (a) {\n        if (b) c();\n    } else d();\n}",
    "refused: its statement is not an expression",
  ],
  [
    "fn f() void {\n    ‸if (a) {\n        x = if (b) c();\n    } else d();\n}",
    "refused: the else would go to the inner if",
  ],
  [
    "fn f() void {\n    ‸if (a) blk: {\n        break :blk;\n    }\n}",
    "refused: its body ends in a block of its own",
  ],
  [
    "fn f() void {\n    ‸if (a) switch (b) {\n        else => {},\n    };\n}",
    "refused: its body ends in a block of its own",
  ],
]);
