import { casesOf } from "../../actions/support.ts";

{
  const { refused } = casesOf("remove_else");
  refused(
    "cpp",
    "void f() {\n  ‸if (a) {\n    return;\n  } else {\n    Lock l;\n  }\n  g();\n}",
    "its variables would live longer",
  );
}

{
  const { gives } = casesOf("debug_print");
  gives(
    "cpp",
    "void f() {\n  g(‸x);\n}",
    "void f() {\n  std::cerr << \"x: \" << x << '\\n'; // sprig:debug\n  g(x);\n}",
  );
}
