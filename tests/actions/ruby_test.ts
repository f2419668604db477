import { casesOf } from "./support.ts";

{
  const { gives, toggles, refused } = casesOf("toggle_block");
  toggles("ruby", "a.each { |x| ‸p x }", "a.each do |x|\n  p x\nend");
  toggles("ruby", "f = ->(x) ‸{ x }", "f = ->(x) do\n  x\nend");
  toggles("ruby", "a ‸do\n  b # why\n  c\nend", "a {\n  b # why\n  c\n}");
  toggles("ruby", "puts(a.map ‸{ 1 })", "puts(a.map do\n  1\nend)");
  gives("ruby", "a ‸{ b; c }", "a do\n  b\n  c\nend");
  gives("ruby", "it 'works' ‸do\n  a\nend", "it('works') { a }");
  refused("ruby", "puts a.map ‸{ 1 }", "another call");
  refused("ruby", "while a.any? ‸{ b }\nend", "another call");
  refused("ruby", "a ‸do\n  b\nrescue\n  c\nend", "rescue");
  refused("ruby", "a ‸{ b(<<~A) }\n  c\nA", "heredoc");
}

{
  const { gives, toggles, refused } = casesOf("toggle_modifier");
  toggles("ruby", "‸return if a", "if a\n  return\nend");
  toggles("ruby", "‸unless a\n  puts b\nend", "puts b unless a");
  toggles("ruby", "‸a while b", "while b\n  a\nend");
  toggles("ruby", "def f(x)\n  x = 1 ‸if x\nend", "def f(x)\n  if x\n    x = 1\n  end\nend");
  gives("ruby", "‸if a then b end", "b if a");
  refused("ruby", "‸if (m = f)\n  g(m)\nend", "m is a variable");
  refused("ruby", "x = 1 ‸unless defined?(x)", "x is a variable");
  refused("ruby", "x = ‸if a\n  b\nend", "read differently");
  refused("ruby", "begin\n  a\nend ‸while b", "runs once");
  refused("ruby", "‸if a\n  b\nelse\n  c\nend", "else");
  refused("ruby", "‸if a # why\n  b\nend", "comment");
}

{
  const { gives, toggles, refused } = casesOf("toggle_hash_style");
  toggles("ruby", `h = ‸{ :a => 1, :"b c" => 2, "d" => 3 }`, `h = { a: 1, "b c": 2, "d" => 3 }`);
  toggles("ruby", "f 1, ‸a: 1, b?: 2", "f 1, :a => 1, :b? => 2");
  gives("ruby", "h = { ‸a:, b:1 }", "h = { :a => a, :b => 1 }");
  gives("ruby", "h = { a: 1, ‸:b => 2, :c= => 3 }", "h = { a: 1, b: 2, :c= => 3 }");
  refused("ruby", "h = { ‸'a' => 1 }", "symbols");
}

{
  const { gives, toggles, refused } = casesOf("toggle_endless_method");
  toggles("ruby", "def f(a)\n  ‸a + 1\nend", "def f(a) = a + 1");
  toggles("ruby", "def self.f = ‸1", "def self.f\n  1\nend");
  toggles("ruby", "def ==(a)\n  ‸true\nend", "def ==(a) = true");
  gives("ruby", "‸def f a, b\n  return a\nend", "def f(a, b) = a");
  gives("ruby", "‸def f\n  puts 1, 2\nend", "def f = puts(1, 2)");
  refused("ruby", "‸def !=(a)\n  true\nend", "misreads");
  refused("ruby", "‸def a=(b)\n  @a = b\nend", "setter");
  refused("ruby", "‸def f\n  a if b\nend", "plain expression");
  refused("ruby", "‸def f\n  a and b\nend", "plain expression");
  refused("ruby", "‸def f\n  a\nrescue\n  b\nend", "rescue");
  refused("ruby", "‸def f\n  # why\n  a\nend", "comment");
}
