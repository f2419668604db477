// Compiles each edit as `node --check` compiles a CommonJS file, all in one process.

const { readFileSync } = require("node:fs");
const { compileFunction } = require("node:vm");

for (const line of readFileSync(0, "utf8").split("\n").filter(Boolean)) {
  try {
    compileFunction(JSON.parse(line).after, ["exports", "require", "module"]);
    console.log("");
  } catch (error) {
    console.log(error.message);
  }
}
