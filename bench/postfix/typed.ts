/** For each language, types that a receiver is declared with, and a file that declares it. */

export interface Typed {
  types: string[];
  /** Its name. By default `rows`. */
  receiver?: string;
  /** A file in which `code` is a statement. Files with different `id`s can be compiled together. */
  frame(type: string, code: string, id: number): string;
}

const list = (text: string) => text.split(/;\s+/);

/** C writes an array's size after the name. */
const declared = (type: string) => type.replace(/(\[\d+\])?$/, " rows$1");

const returnable = (type: string) => type.replace(/\[\d+\]$/, " *");

const C_TYPES = list(`int; unsigned; long; unsigned long; long long; size_t; double; long double;
  char; const char *; char[8]; int[8]; int *; struct Row; struct Row *`);

export const TYPED: Record<string, Typed> = {
  c: {
    types: C_TYPES,
    frame: (type, code, id) =>
      `#include <stddef.h>\n\n#ifndef ROW\n#define ROW\nstruct Row { int id; };\n#endif\n` +
      `${returnable(type)} m${id}(void) {\n  static ${declared(type)};\n  ${code}\n}\n`,
  },
  cpp: {
    types: list(`int; double; bool; const char *; int[8]; int *; std::string; std::vector<int>;
      std::set<int>; std::map<int, int>; std::optional<int>; std::unique_ptr<int>`),
    frame: (type, code, id) =>
      ["map", "memory", "optional", "set", "string", "vector"].map((name) => `#include <${name}>\n`)
        .join("") + `\n${returnable(type)} m${id}() {\n  ${declared(type)} = {};\n  ${code}\n}\n`,
  },
  c_sharp: {
    types: list(`int; long; double; bool; char; string; int[]; List<string>; HashSet<int>;
      Dictionary<string, int>; IEnumerable<int>; int?; Task<int>; Exception`),
    frame: (type, code, id) =>
      "using System;\nusing System.Collections.Generic;\nusing System.Threading.Tasks;\n\n" +
      `class A${id} {\n  async Task<${type}> M(${type} rows) {\n    ${code}\n` +
      `    return rows;\n  }\n}\n`,
  },
  go: {
    types: list(`int; int64; uint; float64; bool; string; []string; []byte; map[int]string;
      chan int; *int; error; func()`),
    frame: (type, code, id) =>
      "package sample\n\n" +
      `func m${id}(rows ${type}) (result ${type === "error" ? "int" : type}, err error) {\n` +
      `\t${code}\n\treturn\n}\n`,
  },
  java: {
    types: list(`int; long; double; boolean; char; Integer; String; int[]; String[]; List<String>;
      Set<Integer>; Map<String, Integer>; Iterable<String>; Optional<String>; RuntimeException`),
    frame: (type, code, id) =>
      ["List", "Map", "Optional", "Set"].map((name) => `import java.util.${name};\n`).join("") +
      `\nclass A${id} {\n  ${type} m(${type} rows) {\n    if (hashCode() > 0) {\n      ${code}\n` +
      `    }\n    return rows;\n  }\n}\n`,
  },
  typescript: {
    types: list(`number; boolean; string; string[]; Set<number>; Map<string, number>;
      Iterable<number>; Promise<number>; Error; string | null`),
    frame: (type, code) => `export async function m(rows: ${type}) {\n  m;\n  ${code}\n}\n`,
  },
  php: {
    types: list("int; string; array"),
    receiver: "$rows",
    frame: (type, code) => `<?php\nfunction m(${type} $rows) {\n  ${code}\n}\n`,
  },
  python: {
    types: list("int; bool; str; list[str]; set[int]; dict[str, int]"),
    frame: (type, code) => `async def m(rows: ${type}):\n  ${code}\n`,
  },
  ruby: {
    types: list("1; []; {}"),
    frame: (value, code) => `def m\n  rows = ${value}\n  ${code}\nend\n`,
  },
  rust: {
    types: list(`i32; usize; f64; bool; char; &'static str; String; Vec<i32>; &'static [i32];
      HashSet<i32>; HashMap<i32, i32>; Option<i32>; Result<i32, String>; Box<i32>`),
    frame: (type, code) =>
      "use std::collections::{HashMap, HashSet};\n\n" +
      `async fn m(mut rows: ${type}) -> ${type} {\n    ${code}\n    loop {}\n}\n`,
  },
};
