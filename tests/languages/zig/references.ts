import { references } from "../../support/analysis.ts";

references(
  "zig",
  "fn f() void { var «=a»: u8 = 1; g(.{ .a = «a» }, b.a, &«&a»); «+a» += 1; «=a» = «a»; «&a».b = 1; _ = !«&a».next(); defer h(«^a»); }",
);
references("zig", "fn f() void { for (b) |«=a»| { g(«a»); } for (b) |a| { g(a); } }");
