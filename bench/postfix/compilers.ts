/** Has a compiler check many files in one run, and tells its first complaint about each. */

import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { which } from "../../scripts/shell.ts";

interface Compiler {
  extension: string;
  /** It is run in the files' folder, and gets their names unless it has an `index`. */
  command: string;
  /** Makes it stop after parsing. */
  parseOnly?: string;
  /** A file that brings in all the others, which spares reading the headers for each. */
  index?: [name: string, line: (id: number) => string];
  /** Finds each error, with the file's number and the message as its groups. */
  error: RegExp;
  /** Complaints about what the user has yet to write, or about two copies of one file. */
  excused?: RegExp;
}

const including = (extension: string): Compiler["index"] => [
  `all.${extension}`,
  (id) => `#include "s${id}.${extension}"`,
];
const CLANG = "-fsyntax-only -ferror-limit=0 -Werror=format -Werror=int-conversion";
const CLANG_ERROR = /\bs(\d+)\.\w+:\d+:\d+: error: (.*)/g;

const COMPILERS: Record<string, Compiler> = {
  c: {
    extension: "c",
    command: `clang ${CLANG} -Werror=incompatible-pointer-types all.c`,
    index: including("c"),
    error: CLANG_ERROR,
  },
  cpp: {
    extension: "cpp",
    command: `clang++ -std=c++20 ${CLANG} all.cpp`,
    index: including("cpp"),
    error: CLANG_ERROR,
  },
  c_sharp: {
    extension: "cs",
    command: "mcs -target:library -langversion:experimental -warn:0",
    parseOnly: "--parse",
    error: /\bs(\d+)\.cs\(\d+,\d+\): error (.*)/g,
    excused: /already (?:contains|defines)|already defined|[pP]artial/,
  },
  go: {
    extension: "go",
    command: "go build -gcflags=-e",
    error: /\bs(\d+)\.go:\d+:\d+: (.*)/g,
    excused: /declared (?:but|and) not used/,
  },
  java: {
    extension: "java",
    command: "javac -Xmaxerrs 100000 -proc:none -d out",
    parseOnly: "-XDshould-stop.ifNoError=PARSE -XDshould-stop.ifError=PARSE",
    error: /\bs(\d+)\.java:\d+: error: (.*)/g,
  },
  typescript: {
    extension: "ts",
    command: "tsc --noEmit --strict --target es2022 --skipLibCheck --pretty false",
    error: /\bs(\d+)\.ts\(\d+,\d+\): error (.*)/g,
  },
  rust: {
    extension: "rs",
    command: "rustc --edition=2021 --crate-type=lib --emit=metadata -Awarnings " +
      "--error-format=short all.rs",
    index: ["all.rs", (id) => `mod s${id};`],
    error: /\bs(\d+)\.rs:\d+:\d+: error(.*)/g,
  },
};

/** Mono's compiler predates C#'s `using var` and its `switch` expressions. */
export const isBeyondCompiler = (language: string, code: string): boolean =>
  language === "c_sharp" && /\busing var\b|\bswitch\s*\{/.test(code);

export const COMPILED_LANGUAGES = Object.keys(COMPILERS);

/** For each text, "" if it compiles. Nothing if the compiler is not installed. */
export function compile(
  language: string,
  texts: string[],
  parseOnly = false,
): string[] | undefined {
  const { extension, command, index, error, excused, ...compiler } = COMPILERS[language];
  const [program, ...args] = `${command} ${parseOnly ? compiler.parseOnly : ""}`.trim().split(" ");
  if (!which(program)) return undefined;
  const cwd = Deno.makeTempDirSync({ prefix: "sprig-compile-" });
  const write = (name: string, text: string) => Deno.writeTextFileSync(join(cwd, name), text);
  const faults = texts.map(() => "");
  try {
    texts.forEach((text, id) => write(`s${id}.${extension}`, text));
    // Errors of one phase hide those of the next, so the files that are left are tried again.
    for (let left = [...texts.keys()], count = -1; left.length > 0 && left.length !== count;) {
      count = left.length;
      if (index) write(index[0], left.map(index[1]).join("\n") + "\n");
      const names = index ? [] : left.map((id) => `s${id}.${extension}`);
      const options = { cwd, encoding: "utf8", maxBuffer: 2 ** 28 } as const;
      const { status, stdout, stderr } = spawnSync(program, [...args, ...names], options);
      const errors = [...(stdout + stderr).matchAll(error)];
      if (status !== 0 && errors.length === 0) throw new Error(`${program}: ${stdout}${stderr}`);
      for (const [, id, message] of errors) {
        if (!excused?.test(message)) faults[Number(id)] ||= message;
      }
      left = left.filter((id) => !faults[id]);
    }
    return faults;
  } finally {
    Deno.removeSync(cwd, { recursive: true });
  }
}
