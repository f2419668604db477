import { casesOf } from "../../actions/support.ts";

{
  const { gives } = casesOf("guard_clause");
  gives(
    "zig",
    "fn f() !void {\n  ‸if (!a.b()) {\n    g();\n  }\n}",
    "fn f() !void {\n  if (a.b()) {\n    return;\n  }\n  g();\n}",
  );
  gives(
    "zig",
    "fn f() void {\n  for (a) |b| {\n    ‸if (b == 1) {\n      g();\n    }\n  }\n}",
    "fn f() void {\n  for (a) |b| {\n    if (b != 1) {\n      continue;\n    }\n    g();\n  }\n}",
  );
}

{
  const { gives, refused } = casesOf("merge_if");
  gives(
    "zig",
    "fn f() void {\n  ‸if (a) {\n    if (b or c) {\n      g();\n    }\n  }\n}",
    "fn f() void {\n  if (a and (b or c)) {\n    g();\n  }\n}",
  );
  refused(
    "zig",
    "fn f() void {\n  ‸if (a) {\n    if (b) |c| {\n      g(c);\n    }\n  }\n}",
    "its header is more than a condition",
  );
}

{
  const { refused } = casesOf("remove_else");
  refused(
    "zig",
    "fn f() void {\n  ‸if (a) {\n    return;\n  } else {\n    defer g();\n  }\n  h();\n}",
    "its variables would live longer",
  );
}

{
  const { gives } = casesOf("toggle_switch");
  gives(
    "zig",
    "fn f(a: u8) void {\n  ‸if (a == 1) {\n    g();\n  } else if (a == 2) {\n    h();\n  }\n}",
    "fn f(a: u8) void {\n  switch (a) {\n    1 => {\n      g();\n    },\n    2 => {\n      h();\n    },\n    else => {\n    },\n  }\n}",
  );
  gives(
    "zig",
    "fn f(a: u8) void {\n  ‸switch (a) {\n    1, 2 => {\n      g();\n    },\n    else => {},\n  }\n}",
    "fn f(a: u8) void {\n  if (a == 1 or a == 2) {\n    g();\n  }\n}",
  );
}

{
  const { gives } = casesOf("de_morgan");
  gives("zig", "const x = ‸!(a.b() and c == null);", "const x = !a.b() or c != null;");
}

{
  const { gives } = casesOf("flip_operands");
  gives("zig", "const x = a ‸< 1;", "const x = 1 > a;");
}

{
  const { gives } = casesOf("toggle_compound");
  gives("zig", "fn f() void { a.b ‸*= c + 1; }", "fn f() void { a.b = a.b * (c + 1); }");
}

{
  const { refused } = casesOf("extract_variable");
  refused("zig", "fn f() void {\n  g(@intCast(‸a));\n}", "its type comes from where it stands");
  refused("zig", "fn f() void {\n  g(a orelse h(‸));\n}", "it is not always evaluated");
  refused("zig", "fn f() void {\n  g(&a.‸b);\n}", "a copy of its value would not do there");
}

{
  const { gives, refused } = casesOf("inline_variable");
  gives(
    "zig",
    "fn f() void {\n  const ‸a: u8 = 1;\n  g(a);\n}",
    "fn f() void {\n  g(@as(u8, 1));\n}",
  );
  gives(
    "zig",
    "fn f() !void {\n  const ‸a = try b();\n  g(a.c);\n}",
    "fn f() !void {\n  g((try b()).c);\n}",
  );
  refused(
    "zig",
    "fn f() void {\n  const ‸a = b.c;\n  defer g(a);\n  b.c = 1;\n}",
    "it is used in a lambda, which would read its value later",
  );
}
