/** Second opinions on an edit, from each language's own compiler or formatter. */

import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { which } from "../scripts/shell.ts";

export interface Trial {
  /** Of the file that was edited. */
  path: string;
  before: string;
  after: string;
  /** "layout" is white space and separators, and "wording" is such as the quotes of a string. */
  changes: "layout" | "wording" | "meaning";
}

export interface Verdicts {
  /** For each trial: what is wrong, "" if nothing is, or nothing if no judge could read the original. */
  faults: (string | undefined)[];
  /** The judges by name, with "skipped" after those that are not installed, or else "none". */
  summary: string;
}

type Source = { path: string; text: string };

interface Judge {
  name: string;
  program: string;
  /** What the program makes of each text, or nothing for one that it rejects. */
  read(sources: Source[]): (string | undefined)[];
  /** The changes that must leave its output the same. It only has to accept the others. */
  compares?: Trial["changes"][];
  /** Whether it also resolves names, and so would object to a renamed one. */
  resolves?: boolean;
}

type Options = Pick<Judge, "compares" | "resolves">;

const LAYOUT: Options = { compares: ["layout"] };
const TREE: Options = { compares: ["layout", "wording"] };

function run([program, ...args]: string[], input = "", cwd?: string) {
  return spawnSync(program, args, { input, cwd, encoding: "utf8", maxBuffer: 2 ** 29 });
}

/** Starts the command for each text, which it reads from its input. */
function piped(
  name: string,
  command: string,
  { wrap = (text) => text, tidy = (output) => output, args = () => [], ...options }: Options & {
    wrap?(text: string): string;
    tidy?(output: string): string;
    args?(path: string): string[];
  } = {},
): Judge {
  const words = command.split(" ");
  const read = ({ path, text }: Source) => {
    const { status, stdout } = run([...words, ...args(path)], wrap(text));
    return status === 0 ? tidy(stdout) : undefined;
  };
  return { name, program: words[0], read: (sources) => sources.map(read), ...options };
}

/** Calls `work` with a folder that holds the texts as `0.<extension>`, `1.<extension>` and so on. */
function inFolder<T>(
  sources: Source[],
  extension: string,
  work: (folder: string, paths: string[]) => T,
): T {
  const folder = Deno.makeTempDirSync({ prefix: "sprig-judge-" });
  try {
    const paths = sources.map((_, at) => join(folder, `${at}.${extension}`));
    for (const [at, path] of paths.entries()) Deno.writeTextFileSync(path, sources[at].text);
    return work(folder, paths);
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
}

/** A script of `judges/`, which prints a line for each file: "-", or a digest of its tree. */
function scripted(name: string, program: string, script: string, options: Options = TREE): Judge {
  const [file, ...args] = script.split(" ");
  const command = [program, fileURLToPath(new URL(`judges/${file}`, import.meta.url)), ...args];
  const read = (sources: Source[]) =>
    inFolder(sources, "txt", (_, paths) => {
      const { status, stdout, stderr } = run([...command, ...paths]);
      // The script's own library may be missing.
      if (status !== 0) console.error(`${name} could not judge: ${stderr.slice(0, 300)}`);
      const lines = status === 0 ? stdout.split("\n") : [];
      return paths.map((_, at) => lines[at] === "-" ? undefined : lines[at]);
    });
  return { name, program, read, ...options };
}

/** A program that is slow to start, checks a whole folder, and names the files that it rejects. */
function sweeping(name: string, command: string, extension: string, rejection: RegExp): Judge {
  const words = command.split(" ");
  const read = (sources: Source[]) =>
    // The last file is broken: a program that does not say so has not run.
    inFolder([...sources, { path: "", text: "( {" }], extension, (folder) => {
      Deno.writeTextFileSync(join(folder, ".editorconfig"), "[*]\nktlint = disabled\n");
      const { stdout, stderr } = run([...words, "."], "", folder);
      const rejected = new Set((stdout + stderr).matchAll(rejection).map(([, at]) => Number(at)));
      return sources.map((_, at) =>
        rejected.has(at) || !rejected.has(sources.length) ? undefined : ""
      );
    });
  return { name, program: words[0], read };
}

const esbuild = (loader: string) =>
  piped("esbuild", `esbuild --loader=${loader} --minify-whitespace`, LAYOUT);
const pythonAst = scripted("Python's ast", "python3", "read.py python");

const JUDGES: Record<string, Judge[]> = {
  bash: [
    piped("bash -n", "bash -O extglob -n"),
    piped("shfmt", "shfmt -ln=bash --to-json", {
      ...LAYOUT,
      tidy: (tree) => JSON.stringify(JSON.parse(tree, (_, part) => part?.Line ? undefined : part)),
    }),
  ],
  dart: [sweeping("dart format", "dart format -o none", "dart", /^line .* of \D*(\d+)\.dart:/gm)],
  elixir: [scripted("Elixir's parser", "elixir", "read.exs")],
  go: [piped("gofmt", "gofmt -e")],
  haskell: [piped("ormolu", "ormolu --unsafe")],
  javascript: [scripted("Node.js", "node", "read.cjs javascript", {}), esbuild("js")],
  json: [scripted("Python's json", "python3", "read.py json")],
  julia: [scripted("Julia's parser", "julia", "read.jl")],
  kotlin: [sweeping("ktlint", "ktlint", "kt", /(\d+)\.kt:\d+:\d+: Not a valid Kotlin/g)],
  lua: [piped("luac", "luac -p -")],
  nix: [piped("nix-instantiate", "nix-instantiate --parse -", { ...TREE, resolves: true })],
  perl: [piped("Perl's Deparse", "perl -MO=Deparse", {
    ...LAYOUT,
    resolves: true,
    // It lists the subroutines that are only declared in any order.
    tidy: (code) => code.replace(/^sub [^{\n]*;\n/gm, ""),
    args: (path) => ["-I" + path.replace(/(?<=\/(perl5|lib))\/.*/, "")],
  })],
  php: [piped("php -l", "php -l")],
  python: [pythonAst],
  ruby: [scripted("Ruby's AST", "ruby", "read.rb", LAYOUT)],
  rust: [piped("rustfmt", "rustfmt --edition=2021 --config=disable_all_formatting=true")],
  scala: [scripted("scalameta", "node", "read.cjs scala")],
  scss: [scripted("sass-parser", "node", "read.cjs scss", LAYOUT)],
  starlark: [piped("buildifier", "buildifier"), pythonAst],
  swift: [piped("swiftc -parse", "swiftc -frontend -parse -")],
  terraform: [piped("terraform fmt", "terraform fmt -")],
  toml: [scripted("tomllib", "python3", "read.py tomllib")],
  tsx: [esbuild("tsx")],
  typescript: [esbuild("ts")],
  // The text is parsed, and not run.
  typst: [
    piped("typst", "typst compile --format=svg - -", { wrap: (text) => `#if false [\n${text}\n]` }),
  ],
  vim: [scripted("vim-vimlparser", "python3", "read.py vimlparser")],
  yaml: [scripted("PyYAML", "python3", "read.py yaml")],
  zig: [piped("zig fmt", "zig fmt --stdin")],
};

/** Give it all trials of a language at once: some judges take seconds to start. */
export function judge(language: string, trials: Trial[]): Verdicts {
  const faults: Verdicts["faults"] = trials.map(() => undefined);
  const names = (JUDGES[language] ?? []).map(({ name, program, read, compares, resolves }) => {
    if (!which(program)) return `${name} skipped`;
    const readAll = (some: Trial[], side: "before" | "after") => {
      const sources = [...new Map(some.map((each) => [each[side], each.path]))]
        .map(([text, path]) => ({ text, path }));
      const outputs = sources.length > 0 ? read(sources) : [];
      return new Map(sources.map(({ text }, at) => [text, outputs[at]]));
    };
    const originals = readAll(trials, "before");
    const isFit = ({ before, changes }: Trial) =>
      originals.get(before) !== undefined && !(resolves && changes === "meaning");
    const results = readAll(trials.filter(isFit), "after");
    for (const [at, trial] of trials.entries()) {
      if (!isFit(trial)) continue;
      const output = results.get(trial.after);
      const differs = compares?.includes(trial.changes) && output !== originals.get(trial.before);
      const fault = output === undefined ? "rejects it" : differs && "reads it differently";
      faults[at] ||= fault ? `${name} ${fault}` : "";
    }
    return trials.some(isFit) ? name : `${name} skipped`;
  });
  return { faults, summary: names.join(", ") || "none" };
}
