; inherits: html

((interpolation (raw_text) @injection.content)
  (#set! injection.language "typescript"))

((directive_attribute (quoted_attribute_value (attribute_value) @injection.content))
  (#set! injection.language "typescript"))

((template_element (start_tag) @_tag (text) @injection.content)
  (#match? @_tag "lang\\=[\"']pug")
  (#set! injection.language "pug"))
