// Reads each file as `javascript`, `scala` or `scss`, and prints a digest of its tree, or "-".

const { createHash } = require("node:crypto");
const { readFileSync } = require("node:fs");
const { compileFunction } = require("node:vm");

const [language, ...paths] = process.argv.slice(2);
const scalameta = language === "scala" && require("scalameta-parsers");
const sass = language === "scss" && require("sass-parser");

function read(text) {
  // It prints the tree anew, but for comments and the values of custom properties.
  if (sass) return String(sass.scss.parse(text)).replace(/\s+/g, " ").replace(/ ?([(),]) ?/g, "$1");
  // As `node --check` compiles a CommonJS file.
  if (!scalameta) return typeof compileFunction(text, ["exports", "require", "module"]);
  const tree = scalameta.parseSource(text);
  if (tree.error) throw new Error(tree.error);
  return JSON.stringify(
    tree,
    (key, value) => key === "pos" || key === "syntax" ? undefined : value,
  );
}

for (const path of paths) {
  try {
    console.log(createHash("sha1").update(read(readFileSync(path, "utf8"))).digest("hex"));
  } catch {
    console.log("-");
  }
}
