/** The parts of patterns that several languages share. A language's own `parts` come first. */

export interface Part {
  pattern: string;
  /** A text in which it finds a match. */
  example: string;
}

export const COMMON_PARTS: Readonly<Record<string, Part>> = {
  slash_comment: { pattern: "//.*", example: "// why" },
  closing_brace: { pattern: String.raw`\} ?`, example: "} else" },
  end_of_text: { pattern: "$(?![^])", example: "a" },
  member_start: { pattern: String.raw`^|[{…⋮]\s*`, example: "{" },
  word_start: { pattern: String.raw`(?<![\w.$>])`, example: "a" },
  do_block: { pattern: String.raw`(?:^|\W)do\{$`, example: "do{" },
  try_block: { pattern: String.raw`(?:^|\W)try\{$`, example: "try{" },
  enum_body: { pattern: String.raw`\benum\b[^()]*\{$`, example: "enum color{" },
  open_conditional: { pattern: String.raw`(?:^|\s)\?\s[^:]*$`, example: "a = b ? c" },
  single_quoted: { pattern: String.raw`'(?:\\.|[^'\\\n])*'`, example: "'a'" },
  double_quoted: { pattern: String.raw`"(?:\\[^]|[^"\\\n])*"`, example: '"a \\" b"' },
  slash_block_comment: {
    pattern: String.raw`/\*[^]*?(?:\*/|{{end_of_text}})`,
    example: "/* why */",
  },
  not_at_case: { pattern: String.raw`(?!\s*(?:case|default)\b)`, example: "g()" },
  trailing_operator: { pattern: String.raw`[-+*/%&|^=~!?.:\\<]|[-= ]>`, example: "a +" },
  braced_value: { pattern: String.raw`\bnew\b[^{}]*$|\]\s*\([^()]*\)$`, example: "new int[]" },
  triple_double_quoted: {
    pattern: String.raw`"""(?:\\[^]|[^\\])*?(?:"""|{{end_of_text}})`,
    example: '"""a"""',
  },
  triple_single_quoted: {
    pattern: String.raw`'''(?:\\[^]|[^\\])*?(?:'''|{{end_of_text}})`,
    example: "'''a'''",
  },
  switch_without_first_case: {
    pattern: String.raw`(\bswitch\b[^{]*\{)[…⋮]{{not_at_case}}`,
    example: "switch (a) {⋮g()",
  },
  middle_of_conditional: {
    pattern: String.raw`\s\?\n(?:[^:?]|::)*[\w)\]"]‸(?!\t?[-+*/%|&^<>=.:?(])`,
    example: "a = b ?\n  c‸d;",
  },
  supertype_header: {
    pattern: String.raw`^(?:[\w-]+ )*(?:class|interface)\s[^{]*\b(?:extends|implements)\s`,
    example: "class A extends ",
  },
  typed_name: {
    pattern: String
      .raw`^(?!(?:return|goto|new|throw|else|case|delete|typedef)\b)\w[\w:<>,[\]? ]*[ *&]+\w+$`,
    example: "int size",
  },
  keyword_before_bracket: {
    pattern:
      "if|elif|for|foreach|while|switch|return|and|or|not|in|catch|using|lock|await|yield|assert|import|const|var|type",
    example: "while",
  },
  supertype_in_list: {
    pattern: String
      .raw`{{supertype_header}}[^{]*[\w>](?<!extends|implements)‸\t(?!(?:extends|implements|permits)\b)\w`,
    example: "class A implements B‸\tC {",
  },
  call_bracket: {
    pattern: String.raw`(?<!\b{{keyword_before_bracket}} ?)(?<=[\w>)\]!] ?)(?<!=> ?)\($`,
    example: "draw(",
  },
};
