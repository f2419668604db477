/** For each language, the code on which docs/postfix.md shows its templates. */

import type { Typed } from "../../bench/postfix/typed.ts";

interface Sample {
  title: string;
  /** The text before and after a statement. */
  around?: [string, string];
  end?: string;
  /** Its table leaves out what is the same in this one's. */
  parent?: string;
  /** A line for each variant, where `rows` will not do. `§` is the trigger and the name. */
  lines?: Record<string, string[]>;
  /** For a language that the benchmark of compiled results has no types for. */
  typed?: Typed;
}

const method: [string, string] = ["class A { void m() {\n", "\n} }"];
const script: Sample = {
  title: "JavaScript",
  around: ["begin();\n", ""],
  end: ";",
  lines: { new: ["f(Row(1)§);", "f(Row§);"], for: ["Object.entries(rows)§", "rows§"] },
};
const constructing = { new: script.lines!.new };

/** A function from `head` to `tail`, whose `§` takes each of `types`. */
const parameter = (head: string, tail: string, types: string[]): Typed => ({
  types,
  frame: (type, code) => `${head.replace("§", type)}\n  ${code}\n${tail}\n`,
});

export const SAMPLES: Record<string, Sample> = {
  c: { title: "C", around: ["void m() {\n", "\n}"], end: ";" },
  cpp: {
    title: "C++",
    around: ["void m() {\n", "\n}"],
    end: ";",
    parent: "c",
    lines: {
      dt: ["using T = rows§;"],
      val: ["f(Row§);"],
      fn: ["f(§);", "struct A { § };", "} § void n() {"],
    },
  },
  c_sharp: {
    title: "C#",
    around: ["class A { async Task m() {\n", "\n} }"],
    end: ";",
    lines: { ...constructing, typeof: ["f(Row§);"] },
  },
  go: {
    title: "Go",
    around: ["func m() (int, error) {\n", "\n}"],
    lines: {
      iferr: ["err§", "save()§", "n, err := save()§"],
      append: ["rows§", "f(rows§)"],
      keys: ["rows§", "f(rows§)"],
      defer: ["save§", "save()§"],
      go: ["save§", "save()§"],
    },
  },
  java: { title: "Java", around: method, end: ";", lines: constructing },
  javascript: script,
  typescript: { ...script, title: "TypeScript and TSX", parent: "javascript" },
  tsx: { ...script, parent: "typescript" },
  lua: {
    title: "Lua",
    lines: {
      not: ["f(not ok§)", "f(a == b§)", "f(a + b§)", "f(ok§)"],
      return: ["rows§", "rows§; stop()"],
      var: ["function f(a) end§", "getRows()§"],
      local: ["function f(a) end§", "getRows()§"],
    },
  },
  php: {
    title: "PHP",
    around: ["<?php\n", ""],
    end: ";",
    lines: { ...constructing, match: ["$x = $rows§"] },
  },
  python: {
    title: "Python",
    lines: {
      not: ["f(not ok§)", "f(a == b§)", "f(a + b§)", "f(ok§)"],
      for: ["rows.items()§", "enumerate(rows)§", "rows§"],
      with: ["open(path)§"],
      main: ["run()§"],
    },
  },
  ruby: {
    title: "Ruby",
    lines: Object.fromEntries(
      "puts log pp raise throw yield".split(" ").map((name) => [name, ["rows§", "{ a: 1 }§"]]),
    ),
  },
  rust: {
    title: "Rust",
    around: ["async fn m() {\n", "\n}"],
    end: ";",
    lines: {
      return: ["rows§", "match a { _ => rows§, }"],
      if: ["let x = ok§", "ok§"],
      for: ["rows.iter().enumerate()§", "rows§"],
      let: ["if find_row()§ {}", "get_rows()§"],
      var: ["if find_row()§ {}", "get_rows()§"],
      match: ["rows§"],
      switch: ["rows§"],
      format: ['f("{a + b}"§);', "f(rows§);"],
      unsafe: ["a + b§", "f(a + b§ * 2);"],
      const: ["A + B§", "f(a + B§ * 2);"],
    },
  },
  kotlin: {
    title: "Kotlin",
    around: ["fun m() {\n", "\n}"],
    typed: parameter("fun m(rows: §) {", "}", ["Int", "String", "List<String>", "Map<K, V>"]),
  },
  dart: {
    title: "Dart",
    around: ["Stream<int> m() async* {\n", "\n}"],
    end: ";",
    typed: parameter("void m(§ rows) async {", "}", [
      "int",
      "List<String>",
      "Map<K, V>",
      "Stream<T>",
    ]),
  },
  swift: {
    title: "Swift",
    around: ["func m() async throws {\n", "\n}"],
    typed: parameter("func m(rows: §) {", "}", ["Int", "Row?", "String", "[String]", "[K: V]"]),
  },
  scala: {
    title: "Scala",
    around: ["def m() = {\n", "\n}"],
    typed: parameter("def m(rows: §) = {", "}", [
      "Int",
      "String",
      "List[T]",
      "Map[K, V]",
      "Option[T]",
    ]),
  },
  zig: {
    title: "Zig",
    around: ['const std = @import("std");\nfn m() !void {\n', "\n}"],
    end: ";",
    lines: { switch: ["rows§", "const x = rows§"] },
    typed: parameter("fn m(rows: §) !void {", "}", [
      "usize",
      "[]const u8",
      "std.ArrayList(T)",
      "std.AutoHashMap(K, V)",
    ]),
  },
  elixir: {
    title: "Elixir",
    around: ["def m do\n", "\nend"],
    lines: { not: ["f(not ok§)", "f(a == b§)", "f(ok§)"] },
    typed: parameter("def m do\n  rows = §", "end", ["1", '""', "[]", "{}", "%{}"]),
  },
};
