import { templateCases } from "../../support/templates.ts";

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
