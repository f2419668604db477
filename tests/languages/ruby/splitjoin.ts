import { chain, join, RESHAPE, split, toggle } from "../../splitjoin/support.ts";

toggle.toggles("ruby", "x = ‸%w(a b)", "x = %w(\n  a\n  b\n)");
toggle.toggles("ruby", "puts ‸a, b: 1", "puts a,\n  b: 1");

toggle.toggles("ruby", "a ‸{ |b| c; d }", "a { |b|\n  c\n  d\n}");
toggle.toggles("ruby", "a ‸do |b| c end", "a do |b|\n  c\nend");
toggle.toggles("ruby", "‸def f(a) b; rescue C; d; end", "def f(a)\n  b\nrescue C\n  d\nend");
toggle.toggles("ruby", "‸case a; when 1; b; else c; end", "case a\nwhen 1\n  b\nelse\n  c\nend");

// A comma that makes a tuple, or a hole
toggle.toggles("ruby", "a in ‸[b,]", "a in [\n  b,\n]");

// Lines that cannot move
split.refused("ruby", "f‸(<<A, b)\nc\nA", "heredoc");
split.refused("ruby", "f(<<A, ‸[b])\nc\nA", "heredoc");
join.refused("ruby", "f‸(\n  <<A,\nc\nA\n)", "heredoc");

chain.gives("ruby", "‸a.b&.c { d }", "a\n  .b\n  &.c { d }");
chain.refused("ruby", "‸<<A.b.c\nd\nA", "heredoc");

// What the cursor is on
toggle.toggles("ruby", "x = a ‸&& b", "x = a &&\n  b");
toggle.toggles("ruby", "x = a ‸? b : c", "x = a ?\n  b :\n  c");
toggle.toggles("ruby", "a‸.b.c", "a\n  .b\n  .c");

// With `reshape`
toggle.toggles("ruby", "a.each ‸{ |b| c; d }", "a.each do |b|\n  c\n  d\nend", RESHAPE);
toggle.toggles("ruby", "‸a.each { |b| c }", "a.each do |b|\n  c\nend", RESHAPE);
toggle.toggles("ruby", "a.each ‸do |b|\n  c\n  d\nend", "a.each { |b| c; d }", RESHAPE);
toggle.toggles("ruby", "a.each ‸do\n  b\nrescue\n  c\nend", "a.each do b; rescue; c end", RESHAPE);
toggle.toggles("ruby", "b ‸if a", "if a\n  b\nend", RESHAPE);
toggle.toggles("ruby", "‸unless a\n  b\nend", "b unless a", RESHAPE);
toggle.toggles("ruby", "‸if a\n  b\n  c\nend", "if a; b; c; end", RESHAPE);
toggle.toggles("ruby", "‸if a\n  b\nelse\n  c\nend", "a ? b : c", RESHAPE);
toggle.toggles("ruby", "x = ‸if a\n  b\nelse\n  c\nend", "x = a ? b : c", RESHAPE);
toggle.toggles(
  "ruby",
  "case a\n‸when 1, 2 then b\nelse c\nend",
  "case a\nwhen 1, 2\n  b\nelse c\nend",
  RESHAPE,
);
toggle.toggles(
  "ruby",
  "case a\n‸when 1\n  b\n  c\nwhen 2\n  d\nend",
  "case a\nwhen 1 then b; c\nwhen 2\n  d\nend",
  RESHAPE,
);
toggle.toggles("ruby", "‸@a ||= B.new(c)", "@a ||= begin\n  B.new(c)\nend", RESHAPE);
toggle.toggles("ruby", "‸@a ||= [b]", "@a ||= [\n  b,\n]", RESHAPE);
toggle.gives("ruby", "x = ‸begin\n  a or b\nend", "x = (a or b)", RESHAPE);
toggle.toggles("ruby", "x = ‸begin\n  a\nrescue\n  b\nend", "x = begin a; rescue; b; end", RESHAPE);
toggle.refused(
  "ruby",
  "def f\n  a = 1 ‸if a\nend",
  "a is a variable only after its assignment, and the order would change",
  RESHAPE,
);
toggle.toggles("ruby", "x = a ‸? b : c", "x = if a\n  b\nelse\n  c\nend", RESHAPE);

toggle.toggles("ruby", "a, b = 1‸, 2", "a, b = 1,\n  2");
