/** Each step of the tour of `deno task try` does what its comment says. */

import assert from "node:assert/strict";
import { join } from "node:path";
import { ROOT } from "../../scripts/shell.ts";
import { editorTest } from "../support/editor.ts";

const FOLDER = join(ROOT, "scripts", "try");

editorTest("the tour", async (editor) => {
  const open = (name: string) =>
    editor.open(name, Deno.readTextFileSync(join(FOLDER, "samples", name)).trimEnd());
  const goTo = async (text: string) => {
    await editor.type("<Esc>");
    assert.ok(await editor.call("search", `\\V${text}`), text);
  };
  const typeBelow = async (step: number, keys: string) => {
    await goTo(`// ${step}.`);
    await editor.type(`}ko${keys}`);
  };
  const shows = (code: string) =>
    editor.eventually(async () => {
      const text = await editor.text();
      return text.includes(code) ? code : text;
    }, code);

  await open("tour.ts");
  await typeBelow(1, "send(r");
  await editor.eventually(async () => (await editor.menu())[0], "recipient");
  await editor.type("<C-N><C-Y><C-L>");
  await shows("\n  send(recipient);\n");

  await typeBelow(2, "users.for");
  await editor.accept("for");
  await editor.type("<Tab>1");
  await shows("for (const user of users) {\n    1");

  await typeBelow(3, "ages.for");
  await editor.accept("for");
  await shows("for (const [key, value] of ages) {");

  await typeBelow(4, "let text = report<CR>");
  await shows("let text = report;");
  await editor.type(".trim()<Esc>");
  await shows("let text = report\n  .trim();");

  await typeBelow(5, "if (retries > Math.max(1, 2<C-L>");
  await shows("if (retries > Math.max(1, 2)) {\n");

  await goTo("10, 20");
  await editor.burst("<Space>t");
  await shows("[\n    5,\n    10,\n    20,\n  ];");
  await goTo("=> price");
  await editor.burst("<Space>t");
  await shows("(price) => {\n    return price * rate;\n  });");

  await goTo("const all");
  await editor.burst("Vj<Space>a<CR>");
  await editor.type("sumOf<Esc>");
  await shows("function sumOf(taxed: number[], fees: number[]) {");
  await shows("const sum = sumOf(taxed, fees);");

  await goTo("if (address");
  await editor.burst("<Space>a<CR>");
  await shows('if (!address.includes("@")) {\n    return;\n  }');

  await open("tour.c");
  await typeBelow(9, "count += name.len");
  await editor.accept("len");
  await shows("count += strlen(name)");
  await shows("#include <string.h>");

  await goTo("count + 1)");
  await editor.burst("vt)<Space>a<CR>");
  await editor.type("next<Esc>");
  await shows('int next = count + 1;\n    printf("%s: %d\\n", name, next);');
}, { editors: ["nvim", "vim"], init: [`source ${join(FOLDER, "init.vim")}`] });
