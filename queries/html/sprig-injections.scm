; Of the patterns that match the same text, the last one wins.

((script_element (start_tag) @_tag (raw_text) @injection.content)
  (#not-match? @_tag "type\\=[\"']?text/(x-|template|html|plain)")
  (#set! injection.language "javascript"))

((script_element (start_tag) @_tag (raw_text) @injection.content)
  (#match? @_tag "type\\=[\"']?(importmap|speculationrules|application/(ld\\+)?json)")
  (#set! injection.language "json"))

((style_element (raw_text) @injection.content)
  (#set! injection.language "css"))

; <script lang="ts">, <style lang="scss">
((_
  (start_tag
    (attribute
      (attribute_name) @_name
      (quoted_attribute_value (attribute_value) @injection.language)))
  (raw_text) @injection.content)
  (#eq? @_name "lang")
  (#not-eq? @injection.language "postcss"))
