import { tag, toggle } from "../../splitjoin/support.ts";

toggle.toggles("html", '<a ‸b="c" d>e</a>', '<a\n  ‸b="c"\n  d\n>e</a>');
toggle.toggles("html", "<img ‸a=b />", "<img\n  a=b\n/>");
tag.toggles("html", "<div ‸a>b</div>", "<div a>\n  b\n</div>");
toggle.toggles("html", "<‸ul><li>a</li><li>b</li></ul>", "<ul>\n  <li>a</li>\n  <li>b</li>\n</ul>");
tag.toggles(
  "html",
  "<p‸><b>a</b><i>b</i> <u>c</u></p>",
  "<p>\n  <b>a</b><i>b</i>\n  <u>c</u>\n</p>",
);
tag.toggles("html", "a\n<b‸>c</b>\nd", "a\n<b>\n  c\n</b>\nd");
tag.gives("html", "<p>a<b‸>\n  c\n  d\n</b>e</p>", "<p>a<b> c d </b>e</p>");
tag.refused("html", "<p>a<b>‸c</b>d</p>", "white space");
tag.refused("html", "<pre>\n<b>‸a</b>\n</pre>", "white space");
tag.refused("html", "<textarea>‸a\nb</textarea>", "white space");
tag.refused("html", "<div‸>\n<pre>a\nb</pre></div>", "several lines");
tag.refused("html", '<div style="white-space: pre">‸a</div>', "white space");

// Embedded code
toggle.toggles("html", "<script>\n  f‸(a)\n</script>", "<script>\n  f‸(\n    a,\n  )\n</script>");
toggle.toggles("html", "‸<div></div>", "<div>\n</div>");
