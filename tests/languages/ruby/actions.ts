import { refactorings } from "../../actions/refactoring.ts";
import { casesOf } from "../../actions/support.ts";

const raw = String.raw;

{
  const { toggles } = casesOf("toggle_boolean");
  toggles("ruby", "a = tr‸ue", "a = fa‸lse");
}

{
  const { toggles } = casesOf("toggle_operator");
  toggles("ruby", "a ‸&& b", "a || b");
}

{
  const { gives } = casesOf("cycle_case");
  gives("ruby", "‸@@user_id", "@@UserId");
  gives("ruby", "a.‸is_ok?", "a.IsOk?");
  gives("ruby", "def f\n  ‸a_b = 1\nend", "def f\n  aB = 1\nend");
}

{
  const { toggles, refused } = casesOf("cycle_quotes");
  toggles("ruby", raw`s = ‸'a\n'`, raw`s = "a\\n"`);
  refused("ruby", 's = ‸"#{a}"', "would not interpolate");
  refused("ruby", "s = ‸'#{a}'", "would interpolate");
  refused("ruby", raw`s = ‸"a\n"`, "escape");
}

{
  const { gives, toggles, refused } = casesOf("toggle_ternary");
  toggles("ruby", "x = c ‸? a : b", "if c\n  x = a\nelse\n  x = b\nend");
  toggles("ruby", "‸if c\n  a\nelse\n  b\nend", "c ? a : b");
  toggles("ruby", "return c ‸? a : b", "if c\n  return a\nelse\n  return b\nend");
  gives("ruby", "x = ‸unless c\n  a\nelse\n  b\nend", "x = c ? b : a");
  gives("ruby", "‸if a and b\n  puts 1\nelse\n  c if d\nend", "(a and b) ? (puts 1) : (c if d)");
  gives("ruby", "‸if defined? a\n  1\nelse\n  2\nend", "(defined? a) ? 1 : 2");
  gives("ruby", "1 + ‸if c then a else b end", "1 + (c ? a : b)");
  // Ahead of its assignment, x would be a method.
  gives("ruby", "x = x ‸? a : b", "x = if x\n  a\nelse\n  b\nend");
  refused("ruby", "‸if x\n  x = 1\nelse\n  x = 2\nend", "variable only after");
  refused("ruby", "‸if s =~ /(a)/\n  h[$1] = 1\nelse\n  h[$1] = 2\nend", "another order");
  refused("ruby", "puts c ‸? a : b", "");
  refused("ruby", "x = c ‸? <<~A : b\n  a\nA", "heredoc");
}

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
  refused("ruby", "‸def f\n  a = 1, 2\nend\np f", "syntax error");
  gives("ruby", "‸def f\n  1..\nend\np f", "def f = (1..)\np f");
}

{
  const { gives, toggles, refused } = casesOf("invert_if");
  toggles(
    "ruby",
    "‸if a\n  # one\n  x = 1\nelse\n  # two\n  x = 2 # three\nend",
    "if !a\n  # two\n  x = 2 # three\nelse\n  # one\n  x = 1\nend",
  );
  gives("ruby", "‸if a.b? 1 then c else d end", "if !a.b? 1 then d else c end");
  refused("ruby", "‸if a\n  x = 1\nelse\n  p x\nend", "uses a variable");
}

refactorings("ruby", "toggle_interpolation", [
  ['s = "a#" ‸+ "{" + b', 's = "a\\#{#{b}"'],
]);
