/** How comments are written, for snippets that have no editor to ask. It needs no grammar. */

/** Filetypes and LSP's language ids, then the mark of a line comment, then those of a block. */
const STYLES: [names: string, line: string, start?: string, end?: string][] = [
  [
    "c cpp objc objcpp objective-c objective-cpp cs csharp java kotlin scala groovy swift dart " +
    "go rust php javascript javascriptreact jsx typescript typescriptreact tsx json jsonc json5 " +
    "scss less proto solidity typst",
    "//",
    "/*",
    "*/",
  ],
  ["zig", "//"],
  ["css", "", "/*", "*/"],
  ["python", "#", '"""', '"""'],
  ["ruby", "#", "=begin", "=end"],
  ["julia", "#", "#=", "=#"],
  ["nix terraform hcl", "#", "/*", "*/"],
  [
    "sh bash zsh fish shellscript perl r elixir yaml toml make makefile cmake dockerfile " +
    "starlark bzl",
    "#",
  ],
  ["lua", "--", "--[[", "]]"],
  ["sql", "--", "/*", "*/"],
  ["haskell elm", "--", "{-", "-}"],
  ["ocaml", "", "(*", "*)"],
  ["html xml markdown vue svelte", "", "<!--", "-->"],
  ["vim", '"'],
  ["tex latex erlang", "%"],
  ["lisp scheme clojure", ";"],
];

/** Where a language has only one kind of comment, that stands in for the other. */
export function commentMarks(filetype: string): { line: string; start: string; end: string } {
  const [, line = "", start = line, end = ""] =
    STYLES.find(([names]) => names.split(" ").includes(filetype.split(".")[0])) ?? [];
  return { line: line || start, start, end };
}
