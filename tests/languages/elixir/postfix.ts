import { everyTemplateParses, templateCases } from "../../support/templates.ts";

const { gives, none } = templateCases("elixir", "def f do\n§\nend");

gives("a > b.if‸", "if a > b do\n  ‸\nend");
gives("a in b.else‸", "if a not in b do\n  ‸\nend");
gives("f(a + Map.get(b, :c).ok‸)", "f(a + {:ok, Map.get(b, :c)}‸)");
gives("f(@limit.par‸)", "f((@limit)‸)");
gives("a.users.for‸", "for user‸ <- a.users do\n  \nend");
gives("get_users().var‸", "users‸ = get_users()");
gives("x = a |> b().case‸", "x = case a |> b() do\n  _‸ -> nil\nend");
gives("a || b.pipe‸", "(a || b) |> f‸()");
gives("f(a |> b().inspect‸)", "f(IO.inspect(a |> b())‸)");
none("f(a.if‸)");
none("alias A.par‸");

everyTemplateParses("elixir", "def f do\n  rows = §\n  rows.‸\nend", ["g()", "%{}", '""', "{}"]);
