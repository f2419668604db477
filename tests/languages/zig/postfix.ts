import { everyTemplateParses, templateCases } from "../../support/templates.ts";

const { gives, none } = templateCases("zig", "fn f() void {\n§\n}");

gives("a > b.if‸", "if (a > b) {\n  ‸\n}");
gives("!a.b().else‸", "if (a.b()) {\n  ‸\n}");
gives("f(!a.b.par‸);", "f(!(a.b)‸);");
gives("users.for‸", "for (users) |user‸| {\n  \n}");
gives("getUsers().const‸", "const users‸ = getUsers();");
gives("f(open().try‸.size);", "f((try open())‸.size);");
gives("f(a.orelse‸ + 1);", "f((a orelse return‸) + 1);");
gives("a.close().defer‸", "defer a.close();‸");
none("f(a.if‸);");
none("a = b.if‸");
none("const a = b.if‸");

everyTemplateParses("zig", "fn f(rows: §) void {\n  rows.‸;\n}", [
  "T",
  "[]const u8",
  "std.ArrayList(T)",
  "std.AutoHashMap(K, V)",
]);

gives("a.switch‸;", "switch (a) {\n  else‸ => {},\n}");
gives("const b = a.switch‸", "const b = switch (a) {\n  else‸ => unreachable,\n};");
gives('f(a.@"fn".par‸);', 'f((a.@"fn")‸);');
