/** Real libraries with quick test suites of their own. They are downloaded on first use. */

import { cpSync } from "node:fs";
import { join } from "node:path";
import { extractDebian, extractDebianSource } from "../../scripts/debian.ts";
import { cached, output, ROOT } from "../../scripts/shell.ts";
import { corpusPackage, extractNpm } from "../corpus.ts";

export interface Library {
  name: string;
  language: string;
  /** What must be on the PATH. */
  needs: string;
  /** Fills an empty folder. */
  fetch(folder: string): Promise<void>;
  /** The paths to rewrite, relative to that folder. */
  files: RegExp;
  /** A shell command that builds it and runs its tests there. */
  test: string;
}

/** A package whose archive has its tests, which need `needed`. */
const npm = (spec: string, ...needed: string[]) => async (cwd: string) => {
  await extractNpm(spec, cwd);
  // Installing beside its own manifest would bring all of its development tools.
  const manifest = join(cwd, "package.json");
  const { main } = JSON.parse(await Deno.readTextFile(manifest));
  await Deno.writeTextFile(manifest, JSON.stringify({ main }));
  await output(["npm", "install", "--prefix=.", "--ignore-scripts", "--silent", ...needed], {
    cwd,
  });
};

const PYTHON_MODULES =
  "configparser difflib fractions getopt graphlib optparse pprint shlex textwrap".split(" ");
const JAVA_CLASSES = ("ArrayDeque ArrayList BitSet Formatter HashMap LinkedHashMap LinkedList " +
  "Properties TimSort TreeMap regex/Matcher regex/Pattern").split(" ");

const javac = (from: string, to: string, flags = "") =>
  `javac ${flags} -J-XX:TieredStopAtLevel=1 -nowarn -encoding UTF-8 ` +
  `--patch-module java.base=${from} -d ${to} $(find ${from} -name '*.java' | sort)`;

export const LIBRARIES: Library[] = [{
  name: "cpython",
  language: "python",
  needs: "python3.11",
  async fetch(folder) {
    await extractDebian(
      ["stdlib", "minimal", "testsuite"].map((part) => `libpython3.11-${part}`),
      join(folder, "all"),
    );
    for (const name of ["test", ...PYTHON_MODULES.map((name) => `${name}.py`)]) {
      await Deno.rename(join(folder, "all/usr/lib/python3.11", name), join(folder, name));
    }
    await Deno.remove(join(folder, "all"), { recursive: true });
  },
  files: /^\w+\.py$/,
  test: `python3.11 -B -m unittest -f ${
    PYTHON_MODULES.map((name) => `test.test_${name}`).join(" ")
  }`,
}, {
  name: "qs",
  language: "javascript",
  needs: "node",
  fetch: npm("qs@6.5.3", "tape@4", "iconv-lite@0.4", "safer-buffer@2"),
  files: /^lib\/.*\.js$/,
  test: "node test",
}, {
  name: "pflag",
  language: "go",
  needs: "go",
  fetch: (folder) => extractDebian(["golang-github-spf13-pflag-dev"], folder),
  files: /(?<!_test)\.go$/,
  test: "cd usr/share/gocode/src/github.com/spf13/pflag && go test -vet=off .",
}, {
  name: "rss",
  language: "ruby",
  needs: "ruby",
  async fetch(folder) {
    await extractDebian(["libruby3.1"], join(folder, "all"));
    await Deno.rename(
      join(folder, "all/usr/lib/ruby/gems/3.1.0/gems/rss-0.2.9"),
      join(folder, "rss"),
    );
    await Deno.remove(join(folder, "all"), { recursive: true });
  },
  files: /^rss\/lib\/.*\.rb$/,
  test: "cd rss && ruby -Ilib test/run-test.rb",
}, {
  // Debian ships no tests with it, so the compiler runs on it and must give the same classes.
  name: "java.util",
  language: "java",
  needs: "javac",
  async fetch(folder) {
    const all = join(await corpusPackage("openjdk-17-source"), "java.base/java/util");
    for (const copy of ["src", "input"]) {
      for (const name of JAVA_CLASSES) {
        cpSync(join(all, `${name}.java`), join(folder, copy, "java/util", `${name}.java`));
      }
    }
    await output(["sh", "-c", javac("input", "expected")], { cwd: folder });
  },
  files: /^src\/.*\.java$/,
  test: `${javac("src", "out")} && ` +
    `${javac("input", "actual", "-J--patch-module=java.base=out")} && diff -rq expected actual`,
}, {
  name: "rustc-demangle",
  language: "rust",
  needs: "rustc",
  fetch: (folder) => extractDebian(["librust-rustc-demangle-dev"], folder),
  files: /src\/.*\.rs$/,
  test: "cd usr/share/cargo/registry/* && rustc --test --cap-lints allow src/lib.rs && ./lib -q",
}, {
  name: "cjson",
  language: "c",
  needs: "cc",
  fetch: (folder) => extractDebianSource("cjson", folder),
  files: /^cJSON\.c$/,
  // Each test includes the library's source.
  test: `cd tests && for name in parse_examples parse_number parse_string print_value \\
      print_number misc_tests compare_tests cjson_add minify_tests; do
    cc -w $name.c unity/src/unity.c -lm -o $name && ./$name || exit; done`,
}];

/** The folder of a library as it was released. Copy it before changing it. */
export function folderOf({ name, fetch }: Library): Promise<string> {
  return cached(join(ROOT, ".cache", "behaviour", name), fetch);
}
