; inherits: html

((expression (svelte_raw_text) @injection.content)
  (#set! injection.language "typescript"))
