import { tag, toggle } from "../../splitjoin/support.ts";

toggle.toggles(
  "vue",
  '<template><a ‸:b="c" /></template>',
  '<template><a\n  :b="c"\n/></template>',
);
tag.refused("vue", '<‸template lang="pug">\na\nb\n</template>', "white space");
tag.absent("vue", "<‸i18n>\na: b\nc: d\n</i18n>");

// JSX drops line breaks and keeps spaces, and between elements Vue does too.
tag.toggles(
  "vue",
  "<template‸><b /> <i /><u /></template>",
  "<template>\n  <b /> <i />\n  <u />\n</template>",
);

// Embedded code
toggle.toggles(
  "vue",
  '<template><a :b="‸{ c: d, e }" /></template>',
  '<template><a :b="{\n  c: d,\n  e,\n}" /></template>',
);
toggle.toggles("vue", "<template>{{ f‸(a) }}</template>", "<template>{{ f(\n  a,\n) }}</template>");
