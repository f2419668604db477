/** `sprig query --write` keeps all that belongs to a file, or leaves the file and says why. */

import assert from "node:assert/strict";
import { run, SPRIG, sprig } from "../support/programs.ts";
import { scratch } from "../support/scratch.ts";

const WRAP = ["query", "--write", 'integer | replace("f(@match)")'];
const read = Deno.readTextFileSync;
const names = (folder: string) => [...Deno.readDirSync(folder)].map(({ name }) => name).sort();
const linux = { ignore: Deno.build.os !== "linux" };

Deno.test("a file stays the same file, and its links are rewritten once", async () => {
  using work = scratch({ "a.py": "1", "locked.py": "1", "closed/c.py": "1" });
  Deno.linkSync(work.at("a.py"), work.at("b.py"));
  Deno.symlinkSync("a.py", work.at("link.py"));
  Deno.chmodSync(work.at("a.py"), 0o4751);
  Deno.chmodSync(work.at("locked.py"), 0o444);
  Deno.chmodSync(work.at("closed"), 0o555);
  const identity = () => {
    const { ino, mode, nlink, uid, gid } = Deno.statSync(work.at("a.py"));
    return { ino, mode, nlink, uid, gid };
  };
  const before = identity();
  const result = await sprig(WRAP, { cwd: work.path });
  Deno.chmodSync(work.at("closed"), 0o755);
  assert.deepEqual(result, {
    code: 2,
    stdout: "a.py:1:1:f(1)\nclosed/c.py:1:1:f(1)\n",
    stderr: "sprig: locked.py is left as it was: it is read-only\n",
  });
  assert.deepEqual(identity(), before);
  const texts = ["a.py", "b.py", "closed/c.py", "locked.py"].map((name) => read(work.at(name)));
  assert.deepEqual(texts, ["f(1)", "f(1)", "f(1)", "1"]);
});

Deno.test("a write that runs out of room is taken back", linux, async () => {
  const [grows, shrinks] = [`1\n${"#".repeat(1020)}\n`, `100\n${"#\n".repeat(2000)}`];
  using work = scratch({ "grows.py": grows, "shrinks.py": shrinks });
  // The limit must not apply to Deno's own cache, so the process sets it once it has started.
  const script = `
    import { Writer } from "${import.meta.resolve("../../denops/sprig/app/query_writer.ts")}";
    import { documentOf } from "${import.meta.resolve("../../denops/sprig/search/files.ts")}";
    const writer = new Writer((text) => console.log(text));
    new Deno.Command("prlimit", { args: ["--fsize=1024", "--pid=" + Deno.pid] }).outputSync();
    for (const [file, character, text] of [["grows.py", 1, "22222"], ["shrinks.py", 3, "2"]]) {
      const input = { file, path: file, filetype: "python" };
      const range = { start: { line: 0, character: 0 }, end: { line: 0, character } };
      const document = documentOf(Deno.readTextFileSync(file), input);
      writer.save({ input, document, replacements: [{ range, text }] });
    }
    Deno.exit();`;
  const args = ["eval", "--config", SPRIG[3], script];
  const { stdout } = await run(Deno.execPath(), args, { cwd: work.path });
  assert.match(stdout, /^grows.py is left as it was: File too large\nshrinks.py is left as it/);
  assert.deepEqual([read(work.at("grows.py")), read(work.at("shrinks.py"))], [grows, shrinks]);
});

Deno.test("an interrupt stops it, and names the files that were changed", linux, async () => {
  for (const [signal, code] of [["SIGTERM", 143], ["SIGINT", 130]] as const) {
    const all = Array.from({ length: 500 }, (_, n) => `${1000 + n}.py`);
    using work = scratch(Object.fromEntries(all.map((name) => [name, "1"])));
    const child = new Deno.Command(Deno.execPath(), {
      args: [...SPRIG, ...WRAP],
      cwd: work.path,
      stdout: "piped",
      stderr: "piped",
    }).spawn();
    const chunks = child.stdout.values();
    await chunks.next();
    child.kill(signal);
    const [said] = await Promise.all([new Response(child.stderr).text(), Array.fromAsync(chunks)]);
    const changed = all.filter((name) => read(work.at(name)) === "f(1)");
    assert(changed.length < all.length);
    assert.equal(
      said,
      `sprig: interrupted. These files were changed:\n  ${changed.join("\n  ")}\n`,
    );
    assert.deepEqual([(await child.status).code, names(work.path)], [code, all]);
  }
});

Deno.test("a name that is not UTF-8 is given as the reason", linux, async () => {
  using work = scratch({ "a.py": "1" });
  const make = String.raw`e=$(printf '\351'); cp a.py "caf$e.py"; mkdir "d$e"`;
  await run("sh", ["-c", make], { cwd: work.path });
  const reason = "skipped, because its name is not UTF-8";
  assert.deepEqual(await sprig(WRAP, { cwd: work.path }), {
    code: 2,
    stdout: "a.py:1:1:f(1)\n",
    stderr: `sprig: caf\ufffd.py: ${reason}\nsprig: d\ufffd/: ${reason}\n`,
  });
});
