/**
 * Real code, for measuring accuracy and speed. Packages are downloaded on first use into
 * `.cache/corpus`; `deno run -A bench/corpus.ts` gets them all and counts their files.
 */

import { join, relative } from "node:path";
import { decode } from "../denops/sprig/text/decode.ts";
import { extractDebian, unpackDebian } from "../scripts/debian.ts";
import { cached, output, ROOT, task, walk, which } from "../scripts/shell.ts";

interface Package {
  /** The version on npm. Without one it is Debian 12's package. */
  npm?: string;
  /** Another release of Debian, for a package that 12 lacks. */
  suite?: string;
  /** Which paths in it people wrote, by grammar. */
  files: Record<string, RegExp>;
  /** An archive in the package, and the part of it to unpack. */
  zip?: { path: RegExp; part: string };
}

const PACKAGES: Record<string, Package> = {
  "zlib1g-dev": { files: { c: /examples\/.*\.[ch]$/ } },
  "nlohmann-json3-dev": { files: { cpp: /^(?!.*thirdparty).*\.hpp$/ } },
  "golang-github-spf13-cobra-dev": { files: { go: /\.go$/ } },
  "librust-regex-syntax-dev": { files: { rust: /\.rs$/ } },
  "python3-click": { files: { python: /\.py$/ } },
  "ruby-rack": { files: { ruby: /\.rb$/ } },
  "php-symfony-console": { files: { php: /^(?!.*autoload).*\.php$/ } },
  "lua-penlight": { files: { lua: /\.lua$/ } },
  "openjdk-17-source": {
    files: { java: /\.java$/ },
    zip: { path: /src\.zip$/, part: "java.base/java/util/*" },
  },
  "r-cran-shiny": { files: { r: /\.R$/ } },
  "postgresql-15-pgtap": { files: { sql: /pgtap(-core|-schema)?(--[\d.]+)?\.sql$/ } },
  "ansible-core": { files: { yaml: /\.ya?ml$/ } },
  "golang-github-burntsushi-toml-dev": { files: { toml: /^(?!.*invalid).*\.toml$/ } },
  "bash-completion": { files: { bash: /completions\/[a-z][^/.]*$/ } },
  "libmojolicious-perl": { files: { perl: /\.pm$/ } },
  "vim-ale": { files: { vim: /autoload\/ale\/[^/]+\.vim$/ } },
  "libhugs-haxml-bundled": { files: { haskell: /\.hs$/ } },
  "bazel-skylib": { files: { starlark: /\.bzl$/ } },
  "golang-github-hashicorp-terraform-json-dev": { files: { terraform: /\.tf$/ } },
  "julia-common": { suite: "bullseye", files: { julia: /julia\/base\/[^/]+\.jl$/ } },
  "plm": { files: { scala: /\.scala$/ }, zip: { path: /plm-[\d.]+\.jar$/, part: "*.scala" } },
  "express": { npm: "5.3.0", files: { javascript: /\.js$/, json: /\.json$/ } },
  "npm": {
    npm: "12.2.3",
    files: {
      javascript: /^lib\/.*\.js$/,
      json: /^(node_modules\/(@\w+\/)?[^/]+\/)?package\.json$/,
      html: /^docs\/output\/using-npm\/.*\.html$/,
    },
  },
  "rxjs": { npm: "7.8.2", files: { typescript: /^src\/.*\.ts$/, json: /tsconfig.*\.json$/ } },
  "better-sqlite3": { npm: "13.2.0", files: { c: /\.c$/, cpp: /^src\/.*\.[ch]pp$/ } },
  "effect": { npm: "4.2.1", files: { typescript: /^src\/.*\.ts$/ } },
  "edge-js": { npm: "26.1.0", files: { c_sharp: /\.cs$/ } },
  "react-native-windows": { npm: "0.84.0", files: { c_sharp: /^(?!template).*\.cs$/ } },
  "ra-ui-materialui": { npm: "5.15.7", files: { tsx: /^src\/.*\.tsx$/ } },
  "bootstrap": { npm: "5.3.9", files: { scss: /^scss\/.*\.scss$/ } },
  "vitepress": { npm: "1.6.4", files: { vue: /\.vue$/, css: /\.css$/ } },
  "reveal.js": { npm: "6.0.2", files: { css: /^css\/.*\.css$/, html: /\.html$/ } },
  "svelte-ux": { npm: "1.0.11", files: { svelte: /\.svelte$/ } },
  "expo-modules-core": { npm: "59.0.5", files: { kotlin: /\.kt$/, swift: /\.swift$/ } },
  "flutter-skill": { npm: "0.9.36", files: { dart: /\.dart$/ } },
  "zigar-compiler": { npm: "0.15.2", files: { zig: /\.zig$/ } },
  "@snyk/snyk-hex-plugin": { npm: "2.2.2", files: { elixir: /\.exs?$/ } },
  "nijs": { npm: "0.0.25", files: { nix: /\.nix$/ } },
  "node2nix": { npm: "1.11.0", files: { nix: /\.nix$/ } },
};

/** The grammars that have a corpus. */
export const CORPUS_LANGUAGES: string[] = [
  ...new Set(Object.values(PACKAGES).flatMap(({ files }) => Object.keys(files))),
].sort();

/** Those of them that have symbols and postfix templates. */
export const CODE_LANGUAGES =
  "c cpp c_sharp go java javascript typescript tsx lua php python ruby rust".split(" ");

export function readLines(path: string): string[] {
  return decode(Deno.readFileSync(path)).split(/\r?\n/);
}

/** The absolute paths of the files in a language, sorted. */
export async function corpus(language: string): Promise<string[]> {
  if (!CORPUS_LANGUAGES.includes(language)) {
    throw new Error(`No corpus for ${language}. There is one for ${CORPUS_LANGUAGES.join(", ")}.`);
  }
  const paths: string[] = [];
  for (const [name, { files: { [language]: pattern } }] of Object.entries(PACKAGES)) {
    if (!pattern) continue;
    const folder = await corpusPackage(name);
    for (const { path, isFile } of walk(folder)) {
      if (isFile && pattern.test(relative(folder, path)) && isWritten(path)) paths.push(path);
    }
  }
  return paths.sort();
}

/** The folder of one package. */
export function corpusPackage(name: string): Promise<string> {
  const entry = PACKAGES[name];
  if (!entry) throw new Error(`${name} is not a package of the corpus.`);
  const spec = entry.npm ? `${name}@${entry.npm}` : name;
  return cached(join(ROOT, ".cache", "corpus", spec.replace("/", "+")), async (draft) => {
    await (entry.npm ? extractNpm(spec, draft) : extractDebian([name], draft, entry.suite));
    for (const { path, isFile } of [...walk(draft)]) {
      if (!isFile) continue;
      // Debian compresses the larger examples.
      if (path.endsWith(".gz")) await output(["gzip", "--decompress", "--force", path]);
      if (entry.zip?.path.test(path)) await unzip(path, entry.zip.part, draft);
    }
  });
}

export async function extractNpm(spec: string, cwd: string): Promise<void> {
  console.error(`Unpacking ${spec} from npm ...`);
  const archive = (await output(["npm", "pack", "--silent", spec], { cwd })).trim();
  await output(["tar", "-xzf", archive, "--strip-components=1"], { cwd });
  await Deno.remove(join(cwd, archive));
}

async function unzip(archive: string, part: string, folder: string): Promise<void> {
  const tool = which("unzip") ?? join(await unpackDebian(["unzip"]), "usr/bin/unzip");
  await output([tool, "-q", archive, part, "-d", folder]);
  await Deno.remove(archive);
}

const GENERATED = /auto-?generated|@generated|(mechanically|automatically) generated|do not edit/i;
const MINIFIED_LINE = /^.{2000}/m;

function isWritten(path: string): boolean {
  const text = Deno.readTextFileSync(path);
  return text.trim() !== "" && !GENERATED.test(text.slice(0, 2000)) && !MINIFIED_LINE.test(text);
}

if (import.meta.main) {
  await task(async () => {
    for (const language of CORPUS_LANGUAGES) {
      console.log(`${language}: ${(await corpus(language)).length} files`);
    }
  });
}
