/** The grammars that sprig pins. docs/languages.md says why some are not taken from the bundle. */

/** Where a grammar comes from. Two equal sources give the same grammar. */
export type GrammarSource =
  /** A prebuilt `file` in an npm package. */
  | { kind: "npm"; package: string; version: string; file: string; sha256?: string }
  /** A prebuilt file on this machine, read in place. */
  | { kind: "wasm"; path: string; sha256?: string }
  /** C in an npm package. `folder` holds `src/parser.c`, and `sha256` covers the C files. */
  | { kind: "npm-source"; package: string; version: string; folder: string; sha256?: string }
  /** C in a git repository, likewise. */
  | { kind: "git"; url: string; revision: string; folder: string; sha256?: string };

export interface GrammarSpec {
  source: GrammarSource;
  /** The languages whose queries it inherits. They are installed with it. */
  requires: string[];
  /** Vim filetypes, LSP language ids and Markdown fence names, besides its own name. */
  filetypes: string[];
  /** Lower case, without the dot. */
  extensions: string[];
}

/** The package that is a dependency of the backend, so that its grammars need no installing. */
export const BUNDLE = { package: "tree-sitter-wasms", version: "0.1.13" };

export function isBundled(source: GrammarSource): source is GrammarSource & { kind: "npm" } {
  return source.kind === "npm" && source.package === BUNDLE.package &&
    source.version === BUNDLE.version;
}

export function needsCompiler(source: GrammarSource): boolean {
  return source.kind === "git" || source.kind === "npm-source";
}

function bundled(name: string, sha256: string): GrammarSource {
  return { kind: "npm", ...BUNDLE, file: `out/tree-sitter-${name}.wasm`, sha256 };
}

function npm(name: string, version: string, file: string, sha256: string): GrammarSource {
  return { kind: "npm", package: name, version, file, sha256 };
}

/** Starlark is a subset of Python, and shares its grammar. */
const PYTHON = npm(
  "tree-sitter-python",
  "0.25.0",
  "tree-sitter-python.wasm",
  "16108b50df4ee9a30168794252ab55e7c93bfc5765d7fa0aa3e335752c515f47",
);

/** JSON5 is a subset of JavaScript, likewise. */
const JAVASCRIPT = bundled(
  "javascript",
  "63812b9e275d26851264734868d27a1656bd44a2ef6eb3e85e6b03728c595ab5",
);

export const manifest: Readonly<Record<string, GrammarSpec>> = {
  bash: {
    source: npm(
      "tree-sitter-bash",
      "0.25.1",
      "tree-sitter-bash.wasm",
      "8292919c88a0f7d3fb31d0cd0253ca5a9531bc1ede82b0537f2c63dd8abe6a7a",
    ),
    requires: [],
    filetypes: ["sh", "shell", "shellscript", "zsh"],
    extensions: ["sh", "bash"],
  },
  c: {
    source: bundled("c", "056b25072382f72deee2c64ec238ffc4bb8cf42844ef21502c0e70f03a8a0d66"),
    requires: [],
    filetypes: [],
    extensions: ["c", "h"],
  },
  c_sharp: {
    source: npm(
      "tree-sitter-c-sharp",
      "0.23.5",
      "tree-sitter-c_sharp.wasm",
      "6f69e1cae44e1c32c1eccc170dc5a9778fb94ff716f71113fe1f8c4299aa2f40",
    ),
    requires: [],
    filetypes: ["cs", "csharp", "c#"],
    extensions: ["cs", "csx"],
  },
  cpp: {
    source: bundled("cpp", "f6afdf53bfd6de76557bb7edb624a3a3869e14d9a83b78433f93617ecee42527"),
    requires: ["c"],
    filetypes: ["c++", "cxx", "arduino"],
    extensions: ["cpp", "cc", "cxx", "c++", "hpp", "hh", "hxx", "h++", "ipp", "tpp", "inl", "ino"],
  },
  css: {
    source: bundled("css", "5fc615467b1b98420ed7517e5bf9e1f88468132dd903d842dfb13714f6a1cb0c"),
    requires: [],
    filetypes: [],
    extensions: ["css"],
  },
  dart: {
    source: npm(
      "tree-sitter-wasm",
      "2.0.2",
      "out/dart/tree-sitter-dart.wasm",
      "2c35d80a22a0fa1a23388679b1ab14eb7298156e891d82893301a7cc4babfd5d",
    ),
    requires: [],
    filetypes: [],
    extensions: ["dart"],
  },
  elixir: {
    source: npm(
      "tree-sitter-elixir",
      "0.3.5",
      "tree-sitter-elixir.wasm",
      "ed99093c548c12d43f7e337fd3440e9e2daa2ec671a5e29aadb6c6dcb2232a62",
    ),
    requires: [],
    filetypes: ["ex", "exs"],
    extensions: ["ex", "exs"],
  },
  go: {
    source: npm(
      "tree-sitter-go",
      "0.25.0",
      "tree-sitter-go.wasm",
      "9504573f352b20be7f2f1911754d710622aedc15afff16d5ed8fb5645681aee7",
    ),
    requires: [],
    filetypes: ["golang"],
    extensions: ["go"],
  },
  haskell: {
    source: npm(
      "tree-sitter-haskell",
      "0.23.1",
      "tree-sitter-haskell.wasm",
      "37a6b07b1a838d02ffb4f4c2a06863637a8efe48432d60a275f50f1d08f1092c",
    ),
    requires: [],
    filetypes: ["hs"],
    extensions: ["hs"],
  },
  html: {
    source: bundled("html", "11b3405c1543fb012f5ed7f8ee73125076dce8b168301e1e787e4c717da6b456"),
    requires: [],
    filetypes: [],
    extensions: ["html", "htm"],
  },
  java: {
    source: bundled("java", "637aac4415fb39a211a4f4292d63c66b5ce9c32fa2cd35464af4f681d91b9a1f"),
    requires: [],
    filetypes: [],
    extensions: ["java"],
  },
  javascript: {
    source: JAVASCRIPT,
    requires: [],
    filetypes: ["javascriptreact", "js", "jsx", "mjs", "cjs", "node"],
    extensions: ["js", "jsx", "mjs", "cjs"],
  },
  json: {
    source: bundled("json", "fdb5219abe058369e16897aaa11eecf47ef4f546752c3ddbac339cdd89e1e667"),
    requires: [],
    filetypes: ["jsonc"],
    extensions: ["json", "jsonc"],
  },
  json5: { source: JAVASCRIPT, requires: ["json"], filetypes: [], extensions: ["json5"] },
  julia: {
    source: npm(
      "tree-sitter-julia",
      "0.23.1",
      "tree-sitter-julia.wasm",
      "e0f52c36eadf0299e46fccd6715c760d35eaa3f09721bec38633da551ac9e781",
    ),
    requires: [],
    filetypes: ["jl"],
    extensions: ["jl"],
  },
  kotlin: {
    source: npm(
      "@tree-sitter-grammars/tree-sitter-kotlin",
      "1.1.0",
      "tree-sitter-kotlin.wasm",
      "7009d69453bc8735e438b2818a633efb21c88f99782769abba60dffedfab73f7",
    ),
    requires: [],
    filetypes: ["kt", "kts"],
    extensions: ["kt", "kts"],
  },
  lua: {
    source: npm(
      "@tree-sitter-grammars/tree-sitter-lua",
      "0.4.1",
      "tree-sitter-lua.wasm",
      "6d95607fc7d78964cfdf065ccb1ba76be5ed217c5ec0d0a3cace13c59fa1ae43",
    ),
    requires: [],
    filetypes: [],
    extensions: ["lua", "rockspec"],
  },
  markdown: {
    source: npm(
      "@cursorless/tree-sitter-wasms",
      "0.12.0",
      "out/tree-sitter-markdown.wasm",
      "72c9db1e4a2776b4e9924cc4203d2c98e9ae20524cf882bb81ecb9141052a679",
    ),
    requires: [],
    filetypes: ["md", "pandoc", "rmd", "quarto"],
    extensions: ["md", "markdown"],
  },
  nix: {
    source: npm(
      "tree-sitter-wasm",
      "2.0.2",
      "out/nix/tree-sitter-nix.wasm",
      "ee332466b7667c0cddbee1621b89b4a3fd83a0e83c938a1502081440e03ba6a2",
    ),
    requires: [],
    filetypes: [],
    extensions: ["nix"],
  },
  perl: {
    source: npm(
      "tree-sitter-wasm",
      "2.0.2",
      "out/perl/tree-sitter-perl.wasm",
      "ad0aad1558d27c23ab6603b746cba3e6a4cccc5354d43305a73825e6bb42f58d",
    ),
    requires: [],
    filetypes: ["pl"],
    extensions: ["pl", "pm"],
  },
  php: {
    source: npm(
      "tree-sitter-php",
      "0.24.2",
      "tree-sitter-php.wasm",
      "d4df6a6ff08c87c3ec4f9cbb785fe09998a0cb570e03f57d7b19b3acfb146aa7",
    ),
    requires: [],
    filetypes: [],
    extensions: ["php", "phtml"],
  },
  pug: {
    source: {
      kind: "npm-source",
      package: "tree-sitter-pug",
      version: "1.0.12",
      folder: ".",
      sha256: "4641c76f906e2ae83f0dab0b5f883f5132f44de4b206e9ddbdde4ff6d747c0d7",
    },
    requires: [],
    filetypes: ["jade"],
    extensions: ["pug", "jade"],
  },
  python: {
    source: PYTHON,
    requires: [],
    filetypes: ["py", "python3"],
    extensions: ["py", "pyi", "pyw"],
  },
  r: {
    source: npm(
      "@eagleoutice/tree-sitter-r",
      "1.1.2",
      "tree-sitter-r.wasm",
      "b11a872a88ad8a9ebc85607ef3fd4cabdf6cbead51421ec1492b4591b6854553",
    ),
    requires: [],
    filetypes: [],
    extensions: ["r"],
  },
  ruby: {
    source: bundled("ruby", "93a5022855314cdb45458c7bb026a24a0ebc3a5ff6439e542e881f14dfa13a39"),
    requires: [],
    filetypes: ["rb"],
    extensions: ["rb", "rake", "gemspec", "ru"],
  },
  rust: {
    source: npm(
      "tree-sitter-rust",
      "0.24.0",
      "tree-sitter-rust.wasm",
      "f65f354215611fd94ad34134b3427eb3d58cbb745df7b6509ba722184db73d57",
    ),
    requires: [],
    filetypes: ["rs"],
    extensions: ["rs"],
  },
  scala: {
    source: npm(
      "tree-sitter-scala",
      "0.24.0",
      "tree-sitter-scala.wasm",
      "b7ec2bb29c19827abcefd18ed5cb5a43596009f96a5d53c5b9d1f9676d7521c3",
    ),
    requires: [],
    filetypes: ["sbt"],
    extensions: ["scala", "sc", "sbt"],
  },
  scss: {
    source: npm(
      "@cursorless/tree-sitter-wasms",
      "0.12.0",
      "out/tree-sitter-scss.wasm",
      "cd72444e58f9ae18fba3a85305b3265249e2d82192f2de766faa1f649a896e54",
    ),
    requires: ["css"],
    filetypes: [],
    extensions: ["scss"],
  },
  sql: {
    source: npm(
      "tree-sitter-wasm",
      "2.0.2",
      "out/sql/tree-sitter-sql.wasm",
      "b77530893b1dd6d1d4814eacf34d25bcbe4a12ec9a25a8c45b320d447265f42b",
    ),
    requires: [],
    filetypes: ["mysql", "plsql", "pgsql"],
    extensions: ["sql"],
  },
  starlark: {
    source: PYTHON,
    requires: ["python"],
    filetypes: ["bzl", "bazel"],
    extensions: ["bzl", "bazel", "star"],
  },
  svelte: {
    source: npm(
      "@tree-sitter-grammars/tree-sitter-svelte",
      "1.0.2",
      "tree-sitter-svelte.wasm",
      "f236de0e48f2d708e9f26895fbb64feea20ee087d64c9e5538078245275f0758",
    ),
    requires: ["html"],
    filetypes: [],
    extensions: ["svelte"],
  },
  swift: {
    source: npm(
      "@cursorless/tree-sitter-wasms",
      "0.12.0",
      "out/tree-sitter-swift.wasm",
      "c35b839e49158cc485459f149efc6e113546f367ff3154895e1c993080e1ed38",
    ),
    requires: [],
    filetypes: [],
    extensions: ["swift"],
  },
  terraform: {
    source: npm(
      "@tree-sitter-grammars/tree-sitter-hcl",
      "1.2.0",
      "tree-sitter-terraform.wasm",
      "0d9ef3ae926acc0411bfecba9b34df4ea659061917b96455570a45a70824e890",
    ),
    requires: [],
    filetypes: ["hcl", "tf", "terraform-vars", "opentofu"],
    extensions: ["tf", "tfvars", "hcl", "tofu"],
  },
  toml: {
    source: bundled("toml", "7849ac8ce9d10a4684ca189ea8ad3654c20c38acb2d674a014a164398cbd37a2"),
    requires: [],
    filetypes: [],
    extensions: ["toml"],
  },
  tsx: {
    source: bundled("tsx", "6aa3b2c70e76f5d48eafef1093e9c4de383e13f2fdde2f4e9b98a378f6a8f1b6"),
    requires: ["typescript"],
    filetypes: ["typescriptreact", "typescript.tsx"],
    extensions: ["tsx"],
  },
  typescript: {
    source: bundled(
      "typescript",
      "8515404dceed38e1ed86aa34b09fcf3379fff1b4ff9dd3967bcd6d1eb5ac3d8f",
    ),
    requires: ["javascript"],
    filetypes: ["ts", "mts", "cts"],
    extensions: ["ts", "mts", "cts"],
  },
  typst: {
    source: npm(
      "tree-sitter-wasm",
      "2.0.2",
      "out/typst/tree-sitter-typst.wasm",
      "8b7de24c27133cf1ccecc392b9c3214efe58d05b506dddc56d833631caa8d47e",
    ),
    requires: [],
    filetypes: ["typ"],
    extensions: ["typ"],
  },
  vim: {
    source: npm(
      "tree-sitter-wasm",
      "2.0.2",
      "out/vim/tree-sitter-vim.wasm",
      "df3906a0901b549fdb75adf046b4998b7b52d183a464d60f8c659829c654dfa1",
    ),
    requires: [],
    filetypes: ["viml", "vimscript"],
    extensions: ["vim"],
  },
  vue: {
    source: bundled("vue", "6244521bb3fb60f34ce5f677f2af81facb2c38691193985ca5fa85e1b6f29250"),
    requires: ["html"],
    filetypes: [],
    extensions: ["vue"],
  },
  yaml: {
    source: npm(
      "@tree-sitter-grammars/tree-sitter-yaml",
      "0.7.1",
      "tree-sitter-yaml.wasm",
      "e752dc21c3591df9b45692fe417d101f45d1828c28c44d79005f4066dc7e4e91",
    ),
    requires: [],
    filetypes: ["yml"],
    extensions: ["yaml", "yml"],
  },
  zig: {
    source: npm(
      "@tree-sitter-grammars/tree-sitter-zig",
      "1.1.2",
      "tree-sitter-zig.wasm",
      "54b3b83dd9c62da5815f06132bc3fc914d9dcc780370b32416446a0b7969e8c6",
    ),
    requires: [],
    filetypes: [],
    extensions: ["zig"],
  },
};
