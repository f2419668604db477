import assert from "node:assert/strict";
import { at } from "../support/engine.ts";
import { casesOf, outcomeOf } from "../actions/support.ts";

const [join, toggle, tag] = ["join", "toggle", "toggle_tag"].map(casesOf);
const { toggles } = toggle;
const SHOWS = "white space";

toggles("html", '<a ‸b="c" d>e</a>', '<a\n  ‸b="c"\n  d\n>e</a>');
toggles("html", "<img ‸a=b />", "<img\n  a=b\n/>");
toggles("javascriptreact", "<a.b ‸c {...d} />", "<a.b\n  c\n  {...d}\n/>");
toggles("vue", '<template><a ‸:b="c" /></template>', '<template><a\n  :b="c"\n/></template>');
toggles("svelte", "<A ‸b={c} />", "<A\n  b={c}\n/>");

tag.toggles("html", "<div ‸a>b</div>", "<div a>\n  b\n</div>");
toggles("html", "<‸ul><li>a</li><li>b</li></ul>", "<ul>\n  <li>a</li>\n  <li>b</li>\n</ul>");
tag.toggles(
  "html",
  "<p‸><b>a</b><i>b</i> <u>c</u></p>",
  "<p>\n  <b>a</b><i>b</i>\n  <u>c</u>\n</p>",
);
tag.toggles("html", "a\n<b‸>c</b>\nd", "a\n<b>\n  c\n</b>\nd");
tag.gives("html", "<p>a<b‸>\n  c\n  d\n</b>e</p>", "<p>a<b> c d </b>e</p>");
tag.refused("html", "<p>a<b>‸c</b>d</p>", SHOWS);
tag.refused("html", "<pre>\n<b>‸a</b>\n</pre>", SHOWS);
tag.refused("html", "<textarea>‸a\nb</textarea>", SHOWS);
tag.refused("html", "<div‸>\n<pre>a\nb</pre></div>", "several lines");
tag.refused("html", '<div style="white-space: pre">‸a</div>', SHOWS);
tag.refused("vue", '<‸template lang="pug">\na\nb\n</template>', SHOWS);
tag.absent("vue", "<‸i18n>\na: b\nc: d\n</i18n>");
tag.refused("php", "<?= $a ?><b>‸c</b><?= $d ?>", SHOWS);

// JSX drops line breaks and keeps spaces, and between elements Vue does too.
tag.toggles("javascriptreact", "<p‸>a <b />{c}</p>", "<p>\n  a <b />\n  {c}\n</p>");
tag.gives("typescriptreact", "<p‸>\n  a\n  b\n  <i />\n  c\n</p>", "<p>a b<i />c</p>");
tag.refused("javascriptreact", "<p‸> a</p>", SHOWS);
tag.toggles(
  "vue",
  "<template‸><b /> <i /><u /></template>",
  "<template>\n  <b /> <i />\n  <u />\n</template>",
);
tag.toggles("svelte", "a<b‸>c {d}</b>", "a<b>\n  c {d}\n</b>");
join.gives(
  "javascriptreact",
  "f‸(\n  <a b={{\n    c,\n  }}>\n    d\n  </a>,\n)",
  "f(<a b={{ c }}>d</a>)",
);

// Embedded code
toggles("html", "<script>\n  f‸(a)\n</script>", "<script>\n  f‸(\n    a,\n  )\n</script>");
toggles("markdown", "> ```py\n> f‸(a)\n> ```", "> ```py\n> f‸(\n>   a,\n> )\n> ```");
toggles(
  "vue",
  '<template><a :b="‸{ c: d, e }" /></template>',
  '<template><a :b="{\n  c: d,\n  e,\n}" /></template>',
);
toggles("vue", "<template>{{ f‸(a) }}</template>", "<template>{{ f(\n  a,\n) }}</template>");
toggles("svelte", "<A b={‸{ c: 1, d }} />", "<A b={‸{\n  c: 1,\n  d,\n}} />");

Deno.test({
  name: "Pug's attributes, where its grammar has been compiled",
  ignore: !await at("pug", "‸", ({ tree }) => Boolean(tree), { messages: [] }).catch(() => false),
  async fn() {
    for (const comma of [",", ""]) {
      const [joined, split] = [`a‸(b="c"${comma} d) e`, `a‸(\n  b="c"${comma}\n  d\n) e`];
      assert.equal(await outcomeOf("toggle", "pug", joined), split);
      assert.equal(await outcomeOf("toggle", "pug", split), joined);
    }
  },
});
