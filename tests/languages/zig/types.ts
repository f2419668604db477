import { types } from "../../support/analysis.ts";

types("zig", "fn f(rows: []const f32) void { for (rows) |row| { g(«row»); } }", "float f32");
types("zig", "fn f(a: ?[]const u8) void { if (a) |b| { g(«b»); } }", "string []const u8");
types("zig", "const S = struct { n: u8 };\nfn f(s: *S) void { g(«s.n»); }", "integer u8");
types("zig", "fn n() !bool {}\nfn f() void { const a = try n(); g(«a»); }", "boolean bool");
