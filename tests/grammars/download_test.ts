import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { ROOT } from "../../scripts/shell.ts";
import { sprig } from "../support/programs.ts";
import { scratch } from "../support/scratch.ts";
import { inProcess, isolated, JSON_WASM, listing, registry, sha256, TOML_WASM } from "./support.ts";

const PACKAGES = {
  "demo@1.0.0": { "a.wasm": JSON_WASM, "b.wasm": TOML_WASM, "junk.wasm": "not wasm" },
  "demo@2.0.0": { "a.wasm": TOML_WASM },
};
const A = { package: "demo", version: "1.0.0", file: "a.wasm", sha256: sha256(JSON_WASM) };
const B = { package: "demo", version: "1.0.0", file: "b.wasm" };
const wasm = (name, bytes) => `${name}-${sha256(bytes).slice(0, 16)}.wasm`;

function test(name, body) {
  Deno.test(name, async () => {
    using work = scratch();
    await using npm = await registry(PACKAGES);
    const { env, cache } = await isolated(work, npm);
    const cli = (languages, ...args) => {
      work.write({ "sprig.json": JSON.stringify({ grammars: { languages } }) });
      return sprig([...args, "--config", "sprig.json"], { cwd: work.path, env });
    };
    await body({ work, npm, env, cache, cli });
  });
}

test("one package gives several grammars, and what is required comes too", async (t) => {
  const { work, npm, cache, cli } = t;
  const lock = Deno.readTextFileSync(`${ROOT}/deno.lock`);
  const cached = listing(cache);
  npm.requests = 0;
  const languages = { a: A, b: { ...B, requires: ["a"] } };
  const { code, stdout, stderr } = await cli(languages, "install", "b", "--dir", "in");
  assert.deepEqual([code, stdout], [0, "Installed b, a.\n"]);
  assert.match(stderr, /^(\[1\/2\] b: downloading demo@1\.0\.0.*\n)+$/);
  // The list of versions and the archive, once for both, and none of it stays.
  assert.equal(npm.requests, 2);
  assert.deepEqual(listing(cache), cached);
  assert.deepEqual(listing(work.at("in")), [
    wasm("a", JSON_WASM),
    "a.json",
    wasm("b", TOML_WASM),
    "b.json",
  ]);
  assert.equal(Deno.readTextFileSync(`${ROOT}/deno.lock`), lock);
});

test("a folder behind a symbolic link takes a grammar and its update", async ({ work, cli }) => {
  work.write({ "real/keep": "" });
  Deno.symlinkSync(work.at("real"), work.at("link"));
  const newer = { package: "demo", version: "2.0.0", file: "a.wasm" };
  for (const [a, command] of [[A, "install"], [newer, "update"]]) {
    const { code, stderr } = await cli({ a }, command, "a", "--dir", "link/in");
    assert.equal(code, 0, stderr);
  }
  assert.deepEqual(listing(work.at("real/in")), [wasm("a", TOML_WASM), "a.json"]);
});

test("several processes install at once, and each gets a whole grammar", async ({ work, env }) => {
  const read = async (store) => (await store.read("a")).length;
  const sizes = await Promise.all(
    [1, 2, 3].map(() => inProcess({ languages: { a: A } }, env, read)),
  );
  assert.deepEqual(sizes, Array(3).fill(JSON_WASM.length));
  assert.deepEqual(listing(work.at("grammars")), [wasm("a", JSON_WASM), "a.json"]);
});

test("a damaged or missing file is restored", async ({ work, env, cli }) => {
  const file = `grammars/${wasm("a", JSON_WASM)}`;
  const read = () =>
    inProcess({ languages: { a: A }, auto_install: false }, env, async (store, messages) => {
      await store.read("a");
      return messages;
    });
  await cli({ a: A }, "install", "a");
  for (
    const damage of [
      () => Deno.removeSync(work.at(file)),
      () => Deno.truncateSync(work.at(file), 99),
    ]
  ) {
    damage();
    assert.deepEqual(await read(), ["Restored the a grammar."]);
    assert.deepEqual(Deno.readFileSync(work.at(file)), JSON_WASM);
  }
  work.write({ "grammars/a.json": '{ "form' });
  assert.equal((await cli({ a: A }, "update")).stdout, "Updated a.\n");
  assert.equal(JSON.parse(Deno.readTextFileSync(work.at("grammars/a.json"))).format, 1);
});

test("an old version goes on working until update replaces it", async ({ work, env, cli }) => {
  await cli({ a: A }, "install", "a");
  const languages = { a: { package: "demo", version: "2.0.0", file: "a.wasm" } };
  const [size, message] = await inProcess({ languages }, env, async (store, messages) => {
    return [(await store.read("a")).length, ...messages];
  });
  assert.equal(size, JSON_WASM.length);
  assert.match(message, /Run :Sprig update/);
  assert.equal((await cli(languages, "update")).stdout, "Updated a.\n");
  assert.deepEqual(listing(work.at("grammars")), [wasm("a", TOML_WASM), "a.json"]);
});

test("a bad download is refused with its cause, and nothing is kept", async ({ work, cli }) => {
  const languages = {
    a: { ...A, sha256: "0".repeat(64) },
    b: { ...B, file: "junk.wasm" },
    d: { ...B, file: "none.wasm" },
    e: { ...B, version: "9.0.0" },
  };
  const { code, stderr } = await cli(languages, "install", ...Object.keys(languages));
  assert.equal(code, 1);
  assert.match(stderr, /The a grammar .* its checksum is fdb5\w+, but 0+ is pinned/);
  assert.match(stderr, /The b grammar .* cannot load it/);
  assert.match(stderr, /The d grammar .* has no file none\.wasm/);
  assert.match(stderr, /The e grammar .* could not download demo@9\.0\.0/);
  assert.deepEqual(listing(work.at("grammars")), []);
});

test("an archive that differs from the registry's checksum is refused", async ({ npm, cli }) => {
  npm.send = (response, archive) => response.end(Buffer.concat([archive, Buffer.alloc(1)]));
  assert.match(
    (await cli({ b: B }, "install", "b")).stderr,
    /differs from the registry's checksum/,
  );
});

test("a slow download says how far it has come", async ({ npm, cli }) => {
  npm.send = (response, archive) => {
    const half = Math.ceil(archive.length / 2);
    response.writeHead(200, { "content-length": archive.length }).write(archive.subarray(0, half));
    setTimeout(() => response.end(archive.subarray(half)), 1500);
  };
  const { stderr } = await cli({ a: A }, "install", "a");
  assert.match(stderr, /a: downloading demo@1\.0\.0, 50% of \d+ kB\n/);
});

test("a download that breaks off counts as a lost network", async ({ work, npm, cli }) => {
  npm.send = (response, archive) =>
    response.writeHead(200, { "content-length": archive.length })
      .write(archive.subarray(0, 99), () => response.destroy());
  assert.match((await cli({ a: A }, "install", "a")).stderr, /Cannot download a: .*unreachable/);
  assert.deepEqual(listing(work.at("grammars")), []);
});

test("a scope's registry in .npmrc applies, and only it gets its credentials", async (t) => {
  const packages = { "@mine/demo@1.0.0": { "a.wasm": JSON_WASM } };
  await using own = await registry(packages);
  await using elsewhere = await registry(packages);
  Object.assign(t.env, {
    HOME: t.work.path,
    // npx sets this one, and npm reads the name in either case.
    npm_config_userconfig: t.work.at(".npmrc"),
    NPM_CONFIG_USERCONFIG: t.work.at(".npmrc"),
    SECRET: "s3",
  });
  const install = (name, ...settings) => {
    const lines = settings.map((setting) => `${own.url.replace("http:", "")}:${setting}`);
    t.work.write({ ".npmrc": [`@mine:registry=${own.url}`, ...lines].join("\n") });
    return t.cli({ [name]: { ...A, package: "@mine/demo" } }, "install", name);
  };
  own.demands = "Bearer s3";
  assert.match((await install("a")).stderr, /status 401; check the credentials in \.npmrc/);
  assert.equal((await install("a", "_authToken=${SECRET}")).stdout, "Installed a.\n");

  Object.assign(own, { demands: `Basic ${btoa("ann:pw")}`, archives: elsewhere.url });
  const { stdout, stderr } = await install("b", "username=ann", `_password=${btoa("pw")}`);
  assert.equal(stdout, "Installed b.\n", stderr);
  assert.deepEqual([...elsewhere.credentials], [undefined]);
});

test("ensure_installed installs without auto_install", async ({ env }) => {
  const options = { languages: { a: A, b: B }, ensure_installed: ["a", "c"], auto_install: false };
  const seen = await inProcess(options, env, async (store, messages) => {
    await Promise.all([store.start(), store.read("a")]);
    return [...messages, (await store.status("b")).state];
  });
  assert.deepEqual(seen, ["Installed the a grammar.", "absent"]);
});

test("with no network there is one message, and no retries", async ({ work, npm, env }) => {
  Object.assign(npm, { online: false, requests: 0 });
  const { code, stderr } = await sprig(["install"], { cwd: work.path, env });
  assert.equal(code, 1);
  assert.match(
    stderr,
    /^\[1\/\d+\] bash.*\nsprig: Cannot download bash, .*yaml, zig: .*network.*\n$/,
  );

  const once = npm.requests;
  const options = { ensure_installed: ["go", "lua", "rust"] };
  const [texts, works] = await inProcess(options, env, async (store, messages) => {
    await store.start();
    for (let n = 0; n < 5; n++) {
      await store.read("go").catch(({ message }) => messages.push(message));
    }
    return [[...new Set(messages)], (await store.read("c")).length > 0];
  });
  assert.equal(texts.length, 1);
  assert.match(texts[0], /without a network/);
  assert(works);
  assert.equal(npm.requests, 2 * once);
});

Deno.test("the command line explains itself", async () => {
  const options = { cwd: ROOT, env: {} };
  const help = await sprig(["update", "--help"], options);
  assert.equal(help.code, 0);
  assert.match(help.stdout, /Usage: sprig update[^]*--config[^]*--dir[^]*c_sharp[^]*Exit status/);
  const wrong = await sprig(["install", "pyton"], options);
  assert.equal(wrong.code, 2);
  assert.match(wrong.stderr, /no grammar named "pyton"\. These are known: bash, c,/);
});
