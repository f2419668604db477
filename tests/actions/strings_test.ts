import { casesOf } from "./support.ts";

const raw = String.raw;

{
  const { gives, toggles, refused } = casesOf("cycle_quotes");
  toggles("javascript", `s = ‸"it's"`, raw`s = 'it\'s'`);
  toggles("javascript", raw`s = ‸"a\\\"\n"`, raw`s = 'a\\"\n'`);
  gives("javascript", 's = ‸`a\n"`', raw`s = "a\n\""`);
  refused("javascript", "s = ‸`${a}`", "would not interpolate");
  refused("javascript", "s = sql‸`a`", "tag");
  gives("javascript", "s = ‸'${a}'", "s = `\\${a}`", {
    config: { actions: { quotes: ['"', "'", "`"] } },
  });
  toggles("tsx", `<a b=‸"it's" />`, "<a b='it&#39;s' />");
  toggles("python", `s = ‸rb"\\d"`, raw`s = rb'\d'`);
  toggles("python", `s = ‸"""a 'b'\n'"""`, `s = '''a 'b'\n\\''''`);
  toggles("python", `s = ‸f"{a!r}"`, "s = f'{a!r}'");
  refused("python", `s = ‸r"it's"`, "raw string");
  refused("python", `s = ‸f"{d['k']}"`, "interpolation");
  refused("python", `s = f"{d[‸'k']}"`, "interpolated");
  toggles("ruby", raw`s = ‸'a\n'`, raw`s = "a\\n"`);
  refused("ruby", 's = ‸"#{a}"', "would not interpolate");
  refused("ruby", "s = ‸'#{a}'", "would interpolate");
  refused("ruby", raw`s = ‸"a\n"`, "escape");
  toggles("php", `<?php ‸"it's 5$";`, raw`<?php 'it\'s 5$';`);
  gives("php", raw`<?php ‸"\d\$a";`, raw`<?php '\d$a';`);
  refused("php", '<?php ‸"$a";', "would not interpolate");
  refused("php", "<?php ‸'$a';", "would interpolate");
  toggles("lua", `s = ‸"it's"`, raw`s = 'it\'s'`);
  gives("lua", "s = ‸[==[\na\\\n]==]", raw`s = "a\\\n"`);
  toggles("go", raw`var s = ‸"a\\\""`, 'var s = `a\\"`');
  refused("go", raw`var s = ‸"\t"`, "escape");
  toggles("r", `s <- ‸"it's"`, raw`s <- 'it\'s'`);
  toggles("yaml", raw`a: ‸'it''s \'`, raw`a: "it's \\"`);
  toggles("toml", raw`a = ‸'\d'`, raw`a = "\\d"`);
  toggles("html", `<a b=‸"it's"></a>`, "<a b='it&#39;s'></a>");
  toggles("css", `a { b: ‸"c" }`, "a { b: 'c' }");
  refused("vue", `<template><a :b="f(‸'c')"/></template>`, "embedded");
}

{
  const { gives, toggles, refused } = casesOf("toggle_template_string");
  toggles("javascript", 's = ‸"a`${b}\\""', 's = `a\\`\\${b}"`');
  gives("typescript", "f('a', ‸`b`)", "f('a', 'b')");
  gives("tsx", `<a b=‸"c\\" />`, "<a b={`c\\\\`} />");
  refused("javascript", "s = ‸`${a}`", "would not interpolate");
  refused("javascript", "‸'use strict';", "directive");
  refused("javascript", "import a from ‸'a';", "");
  refused("typescript", "import a from ‸'a';", "");
  refused("javascript", "x = { ‸'a': 1 };", "");
  refused("javascript", "s = ‸'\\1';", "octal");
}
