/**
 * By filetype: a text, and for each numbered mark in it, the names that are offered there. A kind
 * may follow a colon. A mark stands where an expression can.
 */
export const CASES: Record<string, [text: string, ...names: string[]]> = {
  c: [
    `#define MAX 9
#define MIN(p, q) p
typedef struct node { int size; } node_t;
enum color { RED };
int proto(int hidden);
static char *(*handler)(int code), table[3];
char **run(int argc, char *argv[]) {
  int a = 1, *b = ①;
  for (int i = 0; i < 1; i++) { int inner; ②; }
  b->③;
  int later;
}
int after;`,
    "a argc argv run:Function handler:Variable table proto:Function color:Enum RED:EnumMember node:Struct node_t MIN MAX:Constant",
    "inner i a b argc argv run handler table proto color RED node node_t MIN MAX",
    "size:Field",
  ],
  cpp: [
    `using std::vector;
namespace geo { int origin(); }
enum class Side { Left };
struct Base { int id; };
template <typename T, int N = 1> class Box : public Base {
  T get(int at) { return ①; }
  T item;
};
void Base::draw(const int &pen, int dash = 0) {
  auto [x, y] = at();
  for (auto &row : rows) { auto f = [k = 1](int z) { return ②; }; }
  try {} catch (Error &e) { ③; }
  Side::④;
}`,
    "at get:Method item:Field id T:TypeParameter N Box:Class Base:Struct Side geo:Module vector",
    "z k row x y pen dash id Box Base Side geo vector",
    "e x y pen dash id Box Base Side geo vector",
    "Left id get item draw",
  ],
  cs: [
    `using IO = System.IO;
namespace App {
  class Cart<T>(int seed) : Base {
    int Sum(int tax, params int[] more) {
      var (a, b) = Pair();
      foreach (var row in rows) { Use(x => ①); }
      if (Try(out var got) && got is string text) { Use(②); }
      int Local(int n) => n;
      try {} catch (Exception e) { int later; }
    }
    int count, spare;
    string Name { get; set; }
  }
  class Base { protected int id; }
  enum Side { Left }
}`,
    "x row a b Local:Function tax more Sum:Method count:Field spare Name:Property seed T id Cart:Class Base Side:Enum IO",
    "got text a b Local tax more Sum count spare Name seed T id Cart Base Side IO",
  ],
  go: [
    `package main
import (
	"net/http"
	y "gopkg.in/yaml.v3"
	"example.com/mod/v2"
)
func (s *Server) Run(port int, rest ...string) (err error) {
	a, b := 1, 2
	for i, row := range rows {
		use(①)
	}
	switch v := a.(type) {
	case int:
		one := 1
	default:
		use(②)
	}
	s.③()
	later := 1
}
type Server struct{ addr string }
type Doer interface{ Do(job int) }
const A, B = 1, C
func last[T any](f func(n int)) {}`,
    "i row a b s port rest err http y mod Server:Struct Doer:Interface A:Constant B last:Function",
    "v a b s port rest err http y mod Server Doer A B last",
    "Run:Method addr:Field Do",
  ],
  java: [
    `import java.util.List;
import java.io.*;
class Cart<T> extends Base {
  int sum(int tax, String... more) {
    for (T row : rows) { use((x, y) -> ①); }
    try (var in = open()) { int inner; } catch (Exception e) { use(); }
    if (tax instanceof String text) { use(②); }
    int later;
  }
  int count;
  record Pair(int left) { int get() { return ③; } }
}
class Base { int id; }`,
    "x y row tax more sum:Method count:Field Pair T id Cart:Class Base List",
    "text tax more sum count Pair T id Cart Base List",
    "left get sum count Pair T id Cart Base List",
  ],
  javascript: [
    `import fs, { a as b, c } from "fs";
function run({ x, y: [z = dflt], ...rest }, n = 1) {
  if (x) { var old; let inner; }
  for (const row of rows) { rows.map((item) => ①); }
  const late = 1;
  try {} catch (error) { ②; }
}
③;
const make = () => 1;
function hoisted() {}
class Cart { #total; size = 1; add(item) { this.seen = 1; this.④; } }`,
    "item row late old x z rest n run:Function fs b c make:Function hoisted Cart:Class",
    "error late old x z rest n run fs b c make hoisted Cart",
    "run fs b c hoisted",
    "#total size:Field add:Method seen",
  ],
  typescript: [
    `import type { A } from "a";
function run<T>(x: T, { y }: B, z?: (no: number) => void) { ①; }
interface Shape<U> { area(unit: string): number; name: string }
type Keys<V> = { [K in keyof V]: 1 };
enum Side { Left, Right = 2 }
namespace Geo { export const origin = 1; }
abstract class Base { size = 1; constructor(private id: number) { Side.②; } }`,
    "T:TypeParameter x y z run A Shape:Interface Keys Side:Enum Geo:Module Base:Class",
    "Left:EnumMember Right area name size id",
  ],
  typescriptreact: [
    `const Row = ({ title }: Props) => {
  const [open, setOpen] = useState();
  return <ul>{rows.map((row) => <li key={①} />)}</ul>;
};
function other(hidden: number) {}`,
    "row open setOpen title Row:Function other",
  ],
  lua: [
    `local M, bare = { size = 1 }
local function run(a, ...)
  for i, row in ipairs(a) do use(①) end
  if a then
    local yes = 1
  else
    local no = 1
    use(②)
  end
  total = 1
  a = 2
end
function M.new(b) M.③() end
function M:add() use(④) end
function shared() end
local later
use(⑤)`,
    "i row a run:Function M bare total shared",
    "no a run M bare total shared",
    "size new add:Method",
    "self shared total run M bare",
    "later shared:Function total run M bare",
  ],
  php: [
    `<?php
use App\\Models\\User, App\\Old as Alias;
const MAX = 1;
$top = 1;
function run($a, &$b, ...$rest) {
  [$x, 'k' => $y] = $a;
  foreach ($a as $key => $row) { use_it(fn($z) => ①); }
  $f = function ($own) use ($x) { return ②; };
}
class Cart {
  const LIMIT = 1;
  private $items;
  function __construct(private int $id) { $this->③(④); }
}
echo ⑤;`,
    "$z $key $row $x $y $a $b $rest run:Function MAX:Constant User Alias Cart:Class",
    "$own $x run MAX User Alias Cart",
    "LIMIT items:Property id __construct:Method",
    "$this $id run MAX User Alias Cart",
    "$top run MAX User Alias Cart",
  ],
  python: [
    `import os.path, numpy as np
from a import b, c as d
class Cart:
    limit = 1
    def add(self, item: int, n=1, *args, **kw):
        self.items = []
        x, (y, *z) = item
        with open(x) as f:
            use([① for row in f])
        self.②
    other = ③
def run(hidden):
    try:
        pass
    except E as error:
        match error:
            case [first, Point(x=px), *more] as whole:
                use(④)
last = 1`,
    "row f x y z self item n args kw Cart:Class run:Function last os np b d",
    "items:Field limit:Field add:Method other",
    "add limit os np b d Cart",
    "first px more whole error hidden run last Cart os np b d",
  ],
  ruby: [
    `top = 1
MAX = 2
class Cart < Base
  attr_reader :size
  def add(item, n = 1, *rest, key:, &block)
    a, b = item
    rest.each { |row, (l, r)| inner = 1; use(①) }
    use(②)
    later = 1
  end
  def clear(hidden)
    @items = []
  end
end
use(③)`,
    "inner row l r a b item n rest key block add:Method clear size:Property @items:Field Cart:Class MAX:Constant",
    "a b item n rest key block add clear size @items Cart MAX",
    "top MAX Cart",
  ],
  rust: [
    `use std::{fmt::{self, Debug}, io::Read as R};
impl<T> Cart<T> {
    fn add(&self, mut item: T, (p, q): P) {
        let Point { x, y: down, .. } = item;
        if let Some(got) = x { use_it(|z| ①); } else { use_it(②); }
        match x { None => 0, Ok(ref v) if guard => ③, lib::KONST => ④ };
        self.⑤;
        let later = 1;
    }
}
struct Cart<U> { size: U }
const MAX: u8 = 1;
fn last(hidden: u8) {}`,
    "z got x down self item p q T Cart:Struct MAX:Constant last:Function fmt Debug R",
    "x down self item p q T Cart MAX last fmt Debug R",
    "v x down self item p q T Cart MAX last fmt Debug R",
    "x down self item p q T Cart MAX last fmt Debug R",
    "add:Method size:Field",
  ],
};
