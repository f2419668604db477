--- Ready-made pipelines. See `:help sprig.defaults`.
return {
  code = "defaults.code",
  text = "defaults.text",
  postfix = "defaults.postfix",
  punctuation = "defaults.punctuation",
  actions = "defaults.actions",
  buffer = "defaults.buffer",
  symbols = "defaults.symbols",
  keywords = "defaults.keywords",
  members = "defaults.members",
  path = "defaults.path",
  tags = "defaults.tags",
  lsp = "defaults.lsp",
  omnifunc = "defaults.omnifunc",
  snippets = "defaults.snippets",
}
