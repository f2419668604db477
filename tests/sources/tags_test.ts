import assert from "node:assert/strict";
import { everywhere, labels, offers, seeded } from "../support/engine.ts";
import { scratch } from "../support/scratch.ts";

const header = (order: number) => `!_TAG_FILE_SORTED\t${order}\t/0=unsorted/\n`;
const from = (paths: string[], options = {}) => ({
  config: everywhere(["tags", options]),
  ask: () => paths,
});

Deno.test("tags gives kinds and files, and passes over what is no tag", async () => {
  using work = scratch({
    one: `${
      header(1)
    }Größe\ta.py\t/^class Größe:$/;"\tc\r\ngrow\ta.py\t/^\tdef grow(a\\/b):$/;"\tm\r\n`,
    two: `junk\ngrid\tb.c\t12;"\tkind:macro\tline:12\ngrow\tb.c\t3\ngrade\tmy b.c\t7`,
  });
  const folder = work.path;
  const setup = from(["one", "two", "gone", ""].map((name) => `${folder}/${name}`));
  const items = await offers("text", "gr‸", setup);
  assert.deepEqual(items.map(({ label, kind, detail }) => `${label} ${kind} ${detail}`), [
    "grow Method a.py",
    "grid Constant b.c",
    "grade Text my b.c",
    "Größe Class a.py",
  ]);
  assert.equal(items[0].documentation, "```\ndef grow(a/b):\n```");
  assert.deepEqual(await labels("text", "Grö‸", setup), ["Größe"]);
  assert.deepEqual(await labels("text", "a ‸", setup), []);
  assert.equal((await labels("text", "‸", { ...setup, manual: true })).length, 4);
  const config = everywhere(["tags", { files: ["%/two"], limit: 1 }]);
  assert.deepEqual(await labels("text", "g‸", { config, path: `${folder}/a` }), ["grid"]);
});

Deno.test("tags finds every name with a prefix, however the file is sorted", async () => {
  const random = seeded(3);
  const word = (length: number) => Array.from({ length }, () => "abcXY_1"[random(7)]).join("");
  const names = Array.from({ length: 6000 }, () => word(2 + random(6)));
  const lines = [...names, ...Array(5000).fill("abc")]
    .map((name) => `${name}\tf.c\t/^${"x".repeat(random(300) ? 10 : 40_000)}$/;"\tf\n`);
  const byUpper = (a: string, b: string) => a.toUpperCase() < b.toUpperCase() ? -1 : 1;
  const files = [lines, lines.toSorted(), lines.toSorted(byUpper)]
    .map((each, order) => [order, header(order) + each.join("")]);
  using work = scratch(Object.fromEntries(files));
  for (const typed of ["ab", "abc", "11", "__", "zz", ...names.slice(0, 10)]) {
    const expected = [...new Set([...names, "abc"])].filter((name) => name.startsWith(typed));
    for (const order of [0, 1, 2]) {
      const found = await labels(
        "text",
        `${typed}‸`,
        from([work.at(String(order))], { limit: 400 }),
      );
      const exact = found.filter((name) => name.startsWith(typed));
      assert.deepEqual(exact.sort(), expected.sort(), `${typed} in ${order}`);
    }
  }
});
