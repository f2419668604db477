import { refactorings } from "../../actions/refactoring.ts";

refactorings("zig", "extract_function", [
  [
    "fn f(a: u8) void {\n    «g(a);»\n    h();\n}",
    "fn f(a: u8) void {\n    extracted(a);\n    h();\n}\n\nfn extracted(a: u8) void {\n    g(a);\n}",
  ],
  [
    "const A = struct {\n    fn f(self: *A, a: u8) !void {\n        «try self.g(a);\n        self.n += 1;»\n    }\n};",
    "const A = struct {\n    fn f(self: *A, a: u8) !void {\n        try extracted(self, a);\n    }\n\n    fn extracted(self: *A, a: u8) !void {\n        try self.g(a);\n        self.n += 1;\n    }\n};",
  ],
  [
    "fn f(a: u8) u8 {\n    var n: u8 = 0;\n    «n += a;»\n    return n;\n}",
    "fn f(a: u8) u8 {\n    var n: u8 = 0;\n    n = extracted(n, a);\n    return n;\n}\n\nfn extracted(n0: u8, a: u8) u8 {\n    var n = n0;\n    n += a;\n    return n;\n}",
  ],
  [
    "fn f(a: u8) void {\n    var n: u8 = 0;\n    «n += a;\n    g(n);»\n}",
    "refused: `n` would never be changed where it is declared",
  ],
  [
    "fn f(a: u8) void {\n    «const b: u8 = a + 1;»\n    g(b);\n}",
    "fn f(a: u8) void {\n    const b = extracted(a);\n    g(b);\n}\n\nfn extracted(a: u8) u8 {\n    const b: u8 = a + 1;\n    return b;\n}",
  ],
  [
    "fn f() void {\n    «var n: u8 = 0;»\n    n += 1;\n}",
    "refused: `n` would never be changed where it is declared",
  ],
  [
    "fn f() void {\n    var rows: List = .{};\n    «rows.add(1);»\n    g(rows);\n}",
    "fn f() void {\n    var rows: List = .{};\n    extracted(&rows);\n    g(rows);\n}\n\nfn extracted(rows: *List) void {\n    rows.add(1);\n}",
  ],
  [
    "fn f() void {\n    var rows: [2]u8 = .{ 1, 2 };\n    «rows[0] = 3;»\n    g(rows);\n}",
    "refused: a copy of `rows` would be changed",
  ],
  [
    "fn f() void {\n    «var rows: List = .{};\n    rows.start();»\n    g();\n}",
    "refused: a pointer may outlive a variable of the new function",
  ],
  [
    "fn f() void {\n    var n: u8 = 0;\n    const p = &n;\n    «p.* = 1;\n    g(n);»\n}",
    "refused: a pointer or a reference to `n` is taken",
  ],
  [
    "fn f() void {\n    «defer g();»\n    h();\n}",
    "refused: `defer g();` would mean something else in another function",
  ],
  [
    "fn f(comptime T: type) void {\n    «g(T);»\n}",
    "refused: its values may have to be known at compile time",
  ],
  [
    "fn f() void {\n    const n: usize = 2;\n    «const a: [n]u8 = undefined;\n    g(a);»\n}",
    "refused: `n` must stay a constant",
  ],
  [
    "fn f() !void {\n    var n: u8 = 0;\n    errdefer g(n);\n    «n = 1;\n    try h();»\n}",
    "refused: a lambda shares `n` with other code",
  ],
  [
    "fn f() void {\n    «const a = g() catch return;\n    h(a);»\n}",
    "refused: `return` leaves the selection",
  ],
]);

refactorings("zig", "extract_function", [
  [
    "fn f() void {\n    «const n: usize = 2;»\n    const a: [n]u8 = g();\n    h(a);\n}",
    "refused: `n` must stay a constant",
  ],
  [
    "fn f() void {\n    const n: usize = 2;\n    const a: [n]u8 = g();\n    «h(a);»\n}",
    "refused: the type of `a` is known only in this function",
  ],
]);
