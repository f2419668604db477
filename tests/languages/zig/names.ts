import { keywords, symbols } from "../../support/names.ts";

symbols(
  "zig",
  `const std = @import("std");
const Cart = struct {
    count: u8,
    fn sum(self: Cart, tax: u8) u8 {
        const a = 1;
        for (rows, 0..) |row, i| {
            use(①);
        }
        if (a) |some| { use(②); } else |err| { use(③); }
        _ = self.④;
        var later = 1;
    }
};
const Side = enum { left };`,
  "row i a self tax sum:Method Cart:Struct Side:Enum std:Module",
  "some a self tax sum Cart Side std",
  "err a self tax sum Cart Side std",
  "sum count left",
);

keywords("zig", "fn f() void {\n  while (a) {\n    con‸\n  }\n}", "const continue");
keywords("zig", "fn f() void {\n  const a = un‸;\n}", "undefined union unreachable");
keywords("zig", "fn f() void {\n  de‸\n}", "defer");
