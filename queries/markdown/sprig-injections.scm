(fenced_code_block
  (info_string (language) @injection.language)
  (code_fence_content) @injection.content)

((html_block) @injection.content
  (#set! injection.language "html"))

((minus_metadata) @injection.content
  (#offset! @injection.content 1 0 -2 0)
  (#set! injection.language "yaml"))

((plus_metadata) @injection.content
  (#offset! @injection.content 1 0 -2 0)
  (#set! injection.language "toml"))
