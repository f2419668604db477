import { toggle } from "../../splitjoin/support.ts";

toggle.toggles("zig", "const x = .‸{ .a = 1, .b = 2 };", "const x = .{\n  .a = 1,\n  .b = 2,\n};");
toggle.toggles("zig", "fn f‸(a: u8, b: u8) void {}", "fn f(\n  a: u8,\n  b: u8,\n) void {}");
toggle.toggles("zig", "const x = f‸(a, b);", "const x = f(\n  a,\n  b,\n);");
toggle.toggles("zig", "const x = @as‸(u8, b);", "const x = @as(\n  u8,\n  b,\n);");
toggle.toggles(
  "zig",
  "‸const A = struct { b: u8, c: u8 = 1 };",
  "const A = struct {\n  b: u8,\n  c: u8 = 1,\n};",
);
toggle.toggles("zig", "const A = enum(u8) ‸{ b, c };", "const A = enum(u8) {\n  b,\n  c,\n};");
toggle.toggles(
  "zig",
  "const A = struct ‸{ b: u8, fn c() void {} };",
  "const A = struct {\n  b: u8,\n  fn c() void {}\n};",
);
toggle.toggles("zig", "‸fn f() void { a(); b(); }", "fn f() void {\n  a();\n  b();\n}");
toggle.toggles(
  "zig",
  "fn f() void { ‸if (a) { b(); } else { c(); } }",
  "fn f() void { if (a) {\n  b();\n} else {\n  c();\n} }",
);
toggle.toggles(
  "zig",
  "const x = switch (a) ‸{ 1, 2 => b, else => c };",
  "const x = switch (a) {\n  1, 2 => b,\n  else => c,\n};",
);
toggle.toggles("zig", "const x = a ‸and b;", "const x = a and\n  b;");
toggle.toggles("zig", "const x = a‸.b(1).c(2);", "const x = a\n  .b(1)\n  .c(2);");
toggle.toggles(
  "zig",
  "const x = a\n  .b(1)\n  .c(‸2);",
  "const x = a\n  .b(1)\n  .c(\n    2,\n  );",
);
