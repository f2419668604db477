import { casesOf } from "../../actions/support.ts";

{
  const { gives, refused } = casesOf("guard_clause");
  gives(
    "ruby",
    "def f(a)\n  ‸if a && b\n    g\n    h\n  end\nend",
    "def f(a)\n  return unless a && b\n  g\n  h\nend",
  );
  gives(
    "ruby",
    "xs.each do |x|\n  ‸unless x\n    g\n  end\nend",
    "xs.each do |x|\n  next if x\n  g\nend",
  );
  gives(
    "ruby",
    "def f(a)\n  ‸if a\n    g\n    h\n  else\n    []\n  end\nend",
    "def f(a)\n  return [] unless a\n  g\n  h\nend",
  );
  gives(
    "ruby",
    "def f(a)\n  ‸if a\n    g\n  else\n    h if b\n  end\nend",
    "def f(a)\n  return (h if b) unless a\n  g\nend",
  );
  refused(
    "ruby",
    "def f(a)\n  ‸if a\n    g\n  else\n    h\n    i\n  end\nend",
    "its else branch gives a value, and is more than one line",
  );
}

{
  const { gives } = casesOf("remove_else");
  gives(
    "ruby",
    "def f\n  ‸if a\n    raise E\n  else\n    g\n  end\nend",
    "def f\n  if a\n    raise E\n  end\n  g\nend",
  );
  gives(
    "ruby",
    "def f\n  ‸if a\n    return\n  elsif b\n    g\n  end\nend",
    "def f\n  if a\n    return\n  end\n  if b\n    g\n  end\nend",
  );
}

{
  const { gives } = casesOf("merge_if");
  gives("ruby", "‸if a\n  if b.include? c\n    g\n  end\nend", "if a && (b.include? c)\n  g\nend");
  gives("ruby", "‸if a\n  if b and c\n    g\n  end\nend", "if a && (b and c)\n  g\nend");
}

{
  const { gives } = casesOf("split_if");
  gives("ruby", "‸if a && b\n  g\nend", "if a\n  if b\n    g\n  end\nend");
}

{
  const { refused } = casesOf("flip_operands");
  refused("ruby", "x = gets ‸== gets", "the order of effects would change");
}

{
  const { gives } = casesOf("toggle_compound");
  gives("ruby", "a.b ‸+= 1", "a.b = a.b + 1");
}

{
  const { gives } = casesOf("remove_parentheses");
  gives("ruby", "x = ‸(a && b) || c", "x = a && b || c");
}

{
  const { gives } = casesOf("move_left");
  gives("ruby", "x = %w[a ‸b]", "x = %w[‸b a]");
}

{
  const { gives } = casesOf("sort_items");
  gives("ruby", "x = ‸{ b: 1, :a => 2 }", "x = { :a => 2, b: 1 }");
  gives("ruby", '‸require "b"\nrequire "a"', 'require "a"\nrequire "b"');
}

{
  const { gives, refused } = casesOf("toggle_interpolation");
  gives("ruby", "x = 'a\\n' ‸+ n.to_s + \"#{c}\"", 'x = "a\\\\n#{n}#{c}"');
  gives("ruby", 'x = ‸"a #{n + 1}"', 'x = "a " + (n + 1).to_s');
  refused("ruby", 'x = path ‸+ "a"', "its first `+` may be arithmetic");
}

{
  const { gives, refused } = casesOf("toggle_switch");
  refused(
    "ruby",
    "‸case x\nwhen 1, :a then a\nelse\n  b\nend",
    "`x` would run another number of times",
  );
  gives(
    "ruby",
    'def f(x)\n  ‸if x == 1\n    a\n  elsif x == "b"\n    b\n  end\nend',
    'def f(x)\n  case x\n  when 1\n    a\n  when "b"\n    b\n  end\nend',
  );
  gives(
    "ruby",
    "x = 1\n‸case x\nwhen 1, :a then a\nelse\n  b\nend",
    "x = 1\nif x == 1 || x == :a\n  a\nelse\n  b\nend",
  );
}

{
  const { gives } = casesOf("unwrap");
  gives("ruby", "‸while a do\n  f\nend", "f");
}

{
  const { gives } = casesOf("debug_print");
  gives("ruby", "‸x = 1", 'x = 1\nprint "x: "; p x # sprig:debug');
}

{
  const { gives } = casesOf("toggle_ternary");
  gives(
    "ruby",
    "def f\n  ‸if a\n    return 1\n  end\n  return 2\nend",
    "def f\n  return a ? 1 : 2\nend",
  );
}

{
  const { gives } = casesOf("de_morgan");
  gives("ruby", "f if a ‸|| b", "f if !(!a && !b)");
  gives("ruby", "x = ‸!(a && b.include?(c))", "x = !a || !b.include?(c)");
}

{
  const { gives } = casesOf("move_right");
  gives("ruby", "f ‸a, b", "f b, ‸a");
}
