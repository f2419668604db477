import assert from "node:assert/strict";
import { batchesOf, bisect, Sandbox } from "../../bench/behaviour/judge.ts";
import { scratch } from "../support/scratch.ts";

const before = "a=1 b=2 c=3\ntest $a = 1 && test $((b * c)) -gt 0\n";

function rewrite(startIndex: number, text: string) {
  const changes = [{ startIndex, endIndex: startIndex + 1, text }];
  return { path: "main.sh", line: 1, before, changes, stretches: changes };
}

Deno.test("the behaviour benchmark finds the one rewrite of a batch that breaks a test", async () => {
  using library = scratch({ "main.sh": before });
  using sandbox = new Sandbox({ test: "sh main.sh" }, library.path);
  const [breaks, ...sound] = [rewrite(2, "7"), rewrite(6, "5"), rewrite(10, "6"), rewrite(6, "9")];
  const batches = batchesOf([breaks, ...sound]);
  assert.deepEqual(batches, [[breaks, sound[0], sound[1]], [sound[2]]]);
  const failures = await bisect(batches[0], (some) => sandbox.test(some));
  assert.deepEqual(failures.map(({ rewrites }) => rewrites), [[breaks]]);
  assert.equal(await sandbox.test([]), undefined);
});
