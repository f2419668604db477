import { casesOf } from "../../actions/support.ts";

{
  const { gives, refused } = casesOf("guard_clause");
  gives(
    "lua",
    "function f()\n  ‸if a then\n    g()\n  end\nend",
    "function f()\n  if not a then\n    return\n  end\n  g()\nend",
  );
  refused(
    "lua",
    "for i = 1, 2 do\n  ‸if a then\n    g()\n  end\nend",
    "a loop has no `continue` here",
  );
}

{
  const { gives } = casesOf("remove_else");
  gives(
    "lua",
    "‸if a then\n  return\nelse\n  local x = g()\nend",
    "if a then\n  return\nend\nlocal x = g()",
  );
}

{
  const { gives } = casesOf("merge_if");
  gives("lua", "‸if a then\n  if b then\n    g()\n  end\nend", "if a and b then\n  g()\nend");
}

{
  const { refused } = casesOf("split_if");
  refused("lua", "‸if a and b then\n  g()\nelse\n  h()\nend", "it has an else branch");
}

{
  const { gives } = casesOf("de_morgan");
  gives("lua", "x = not (a ‸or b)", "x = not a and not b");
}

{
  const { absent } = casesOf("toggle_compound");
  absent("lua", "x ‸= x + 1");
}

{
  const { gives, refused } = casesOf("remove_parentheses");
  refused("lua", "return ‸(f())", "the code would be read differently without them");
  gives("lua", "x = ‸(f()) + 1", "x = f() + 1");
}

{
  const { gives } = casesOf("move_right");
  gives("lua", "t = { ‸a = 1, b = 2, }", "t = { b = 2, ‸a = 1, }");
}

{
  const { refused } = casesOf("sort_items");
  refused("lua", "t = ‸{ b = 1, x, a = 2 }", "`x` has no plain key");
}

{
  const { gives } = casesOf("unwrap");
  gives("lua", "‸do\n  f()\nend", "f()");
}

{
  const { gives } = casesOf("debug_print");
  gives("lua", "local ‸x = 1", 'local x = 1\nprint("x:", x) -- sprig:debug');
}

{
  const { gives } = casesOf("flip_operands");
  gives("lua", "x = #a ‸>= 2", "x = 2 <= #a");
}
