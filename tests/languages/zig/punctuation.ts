import { punctuation } from "../../punctuation/cases.ts";

punctuation("zig", {
  enter: [
    "fn f() void {\n  a.b = {}«;»‸\n}",
    'const std = @import("std")«;»‸',
    "fn f() void {\n  try g()«;»‸\n}",
    "fn f() void {\n  defer g()«;»‸\n}",
    "fn f() void {\n  if (a) {\n  }‸\n}",
    "fn f() void {\n  const a = b: {\n    break :b 1;\n  }«;»‸\n}",
    "fn f() void {\n  switch (a) {\n    1 => b«,»‸\n    else => c,\n  }\n}",
    "const A = struct {\n  b: u8«,»‸\n};",
    "const A = struct {\n  b: u8,\n}«;»‸",
    "fn f() void‸",
  ],
  space: ["fn f() void {\n  const a« =»‸\n}"],
  spaceAfterType: ["fn f() void {\n  var a: u8« =»‸\n}"],
  finish: [["const A = struct‸", "const A = struct {\n    ‸\n};"]],
});
