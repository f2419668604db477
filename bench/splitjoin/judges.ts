/** Second opinions on a split or join, which share no code with it. */

import { spawnSync } from "node:child_process";
import { which } from "../../scripts/shell.ts";
import type { View } from "../../denops/sprig/syntax/view.ts";

/** The tree and its tokens as one text, without separators and the parentheses of imports. */
export function shape(view: View): string {
  const cursor = view.root.walk();
  const parts: string[] = [];
  const visit = (parent: string) => {
    const { nodeType: type, startIndex, endIndex } = cursor;
    const text = () => view.text.slice(startIndex, endIndex);
    if (/^(jsx_)?text$/.test(type)) return void parts.push(...text().match(/\S+/g) ?? []);
    if (cursor.gotoFirstChild()) {
      const length = parts.push(`(${type}`);
      do visit(type); while (cursor.gotoNextSibling());
      cursor.gotoParent();
      if (parts.length === length) parts.pop();
      else parts.push(")");
    } else {
      const token = text().trim();
      const isImport = /import_(from_)?statement/.test(parent) && /^[()]$/.test(token);
      if (!isImport && !/^[,;\\]?$/.test(token)) parts.push(`${type} ${token}`);
    }
  };
  visit("");
  cursor.delete();
  return parts.join("\n");
}

const python = (
  expression: string,
) => ["python3", "-c", `import ast, sys; text = sys.stdin.read(); print(${expression})`];
const esbuild = (loader: string) => ["esbuild", `--loader=${loader}`, "--minify-whitespace"];
/** Without the empty statement that a `;` after a method's header is to Ruby. */
const RUBY_TREE = `
  def strip(node)
    return node unless node.is_a?(RubyVM::AbstractSyntaxTree::Node)
    parts = node.children.map { strip(_1) } - [[:BEGIN, nil]]
    node.type == :BLOCK && parts.one? ? parts[0] : [node.type, *parts]
  end
  p strip(RubyVM::AbstractSyntaxTree.parse(STDIN.read.gsub("__LINE__", "0")))`;

/** Each reads a program. One that `compares` must print the same before and after. */
const JUDGES: Record<string, { name: string; command: string[]; compares?: boolean }[]> = {
  python: [{ name: "ast", command: python("ast.dump(ast.parse(text))"), compares: true }],
  javascript: [
    { name: "node --check", command: ["node", "--check"] },
    { name: "esbuild", command: esbuild("js"), compares: true },
  ],
  typescript: [{ name: "esbuild", command: esbuild("ts"), compares: true }],
  tsx: [{ name: "esbuild", command: esbuild("tsx"), compares: true }],
  json: [{ name: "json", command: python("__import__('json').loads(text)"), compares: true }],
  toml: [{ name: "tomllib", command: python("__import__('tomllib').loads(text)"), compares: true }],
  yaml: [{ name: "PyYAML", command: python("__import__('yaml').safe_load(text)"), compares: true }],
  ruby: [{ name: "Ruby's AST", command: ["ruby", "-e", RUBY_TREE], compares: true }],
  go: [{ name: "gofmt", command: ["gofmt", "-e"] }],
  lua: [{ name: "luac", command: ["luac", "-p", "-"] }],
  php: [{ name: "php -l", command: ["php", "-l"] }],
  rust: [{
    name: "rustfmt",
    command: ["rustfmt", "--edition=2021", "--config=disable_all_formatting=true"],
  }],
};

export interface Judge {
  name: string;
  accepts(text: string): boolean;
}

/** Those that are installed, and accept `original`. */
export function judgesOf(language: string, original: string): Judge[] {
  return (JUDGES[language] ?? []).flatMap(({ name, command: [program, ...args], compares }) => {
    if (!which(program)) return [];
    const verdict = (input: string) => {
      const { status, stdout } = spawnSync(program, args, { input, maxBuffer: 2 ** 28 });
      return status !== 0 ? undefined : compares ? String(stdout) : "";
    };
    const expected = verdict(original);
    return expected === undefined ? [] : { name, accepts: (text) => verdict(text) === expected };
  });
}
