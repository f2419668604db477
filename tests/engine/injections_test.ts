import assert from "node:assert/strict";
import { accepted, at, offers, type Setup } from "../support/engine.ts";
import { scratch } from "../support/scratch.ts";

const languageAt = (filetype: string, text: string, setup?: Setup) =>
  at(filetype, text, ({ tree }) => tree?.language.name, setup);

Deno.test("the language follows the cursor", async () => {
  for (
    const [filetype, text, expected] of [
      ["markdown", "```python\nx‸\n```", "python"],
      ["markdown", "```py\n‸\n```", "python"],
      ["markdown", "``` {r}\nx‸\n```", "r"],
      ["markdown", "```js,ignore\nx‸", "javascript"],
      ["markdown", "```python‸\nx\n```", "markdown"],
      ["markdown", "```python\nx\n‸```", "markdown"],
      ["markdown", "```nosuch\nx‸\n```", "markdown"],
      ["markdown", "---\na: b‸\n---\n# T", "yaml"],
      ["markdown", "---\na: b\n-‸--\n# T", "markdown"],
      ["markdown", "```html\n<style>a { b‸ }</style>\n```", "css"],
      ["html", "<script>a‸</script>", "javascript"],
      ["html", "<script>\n  ‸\n</script>", "javascript"],
      ["html", '<script type="importmap">{‸}</script>', "json"],
      ["html", '<script type="text/x-template">a‸</script>', "html"],
      ["html", "<script>a</script>‸", "html"],
      ["vue", '<script setup lang="ts">\na‸\n</script>', "typescript"],
      ["vue", '<style lang="scss">\na‸ {}\n</style>', "scss"],
      ["vue", "<template><p>{{ a‸ }}</p></template>", "typescript"],
      ["svelte", '<script lang="ts">\na‸\n</script>', "typescript"],
      ["svelte", "<style>\na‸ {}\n</style>", "css"],
      ["php", "<p>a‸</p><?php echo 1 ?>", "html"],
      ["php", "<p><?php echo $a‸ ?></p>", "php"],
      ["php", "<?php echo 1 ?><script>a‸</script>", "javascript"],
    ]
  ) assert.equal(await languageAt(filetype, text), expected, text);
});

Deno.test("selection uses the embedded language's rules", async () => {
  const completion = { python: { comment: () => ["python comment"] }, markdown: () => ["prose"] };
  const [item] = await offers("markdown", "```py\n# a‸\n```", { config: { completion } });
  assert.equal(item.label, "python comment");
});

const block = { completion: { default: () => [{ label: "b", snippet: "{\n\t$0\n\n}" }] } };

Deno.test("an edit keeps the host's indentation", async () => {
  for (
    const [filetype, text, expected] of [
      ["markdown", "- a\n  ```c\n  b‸\n  ```", "- a\n  ```c\n  {\n    ‸\n\n  }\n  ```"],
      ["markdown", "> ```c\n> a;\n> b‸\n> ```", "> ```c\n> a;\n> {\n>   ‸\n>\n> }\n> ```"],
      ["html", "  <script>b‸</script>", "  <script>{\n    ‸\n\n  }</script>"],
      [
        "html",
        "  <script>\n    b‸\n  </script>",
        "  <script>\n    {\n      ‸\n\n    }\n  </script>",
      ],
      ["html", "  <script>\nb‸\n  </script>", "  <script>\n{\n  ‸\n\n}\n  </script>"],
    ]
  ) {
    const [item] = await offers(filetype, text, { config: block, shiftwidth: 2 });
    assert.equal(accepted(text, item).replace(/ +$/gm, ""), expected);
  }
});

Deno.test("a user's rule embeds SQL in strings, whose quotes an edit may not break", async () => {
  const rule = `; extends
    ((string (string_content) @injection.content)
      (#lua-match? @injection.content "^%s*select ")
      (#set! injection.language "sql"))`;
  using work = scratch({ "queries/python/sprig-injections.scm": rule });
  const runtimepath = [work.path];
  assert.equal(await languageAt("python", "q('select a‸ from b')", { runtimepath }), "sql");
  assert.equal(await languageAt("python", "q('hello a‸')", { runtimepath }), "python");
  const items = () => ["ab", "a'", "a\nb"].map((snippet) => ({ label: snippet, snippet }));
  const setup = { runtimepath, config: { completion: { sql: items } } };
  const left = async (text: string) => (await offers("python", text, setup)).length;
  assert.equal(await left("q('select a‸')"), 1);
  assert.equal(await left('q("""select a‸""")'), 3);
});
