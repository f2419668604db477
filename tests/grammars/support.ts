/** A registry and a cache of the tests' own, so that installing needs no network. */

import { createHash } from "node:crypto";
import { cpSync } from "node:fs";
import { createServer } from "node:http";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { GrammarStore } from "../../denops/sprig/grammars/store.ts";
import { ROOT } from "../../scripts/shell.ts";
import { run } from "../support/programs.ts";
import { scratch } from "../support/scratch.ts";

/** A small real grammar. */
export const JSON_WASM = await new GrammarStore().read("json");
export const TOML_WASM = await new GrammarStore().read("toml");

export const sha256 = (bytes) => createHash("sha256").update(bytes).digest("hex");

export const listing = (folder) => [...Deno.readDirSync(folder)].map(({ name }) => name).sort();

export function storeWith(options) {
  const messages = [];
  return { store: new GrammarStore(options, (_, text) => messages.push(text)), messages };
}

/** Serves `{ "name@version": { file: content } }` as npm does. */
export async function registry(packages) {
  using work = scratch();
  const tarballs = new Map();
  for (const [id, files] of Object.entries({ ...packages, "probe@1.0.0": {} })) {
    const [name, version] = id.split(/(?<=.)@/);
    work.write({ [`${id}/package/package.json`]: JSON.stringify({ name, version }) });
    for (const [file, content] of Object.entries(files)) {
      work.write({ [`${id}/package/${file}`]: content });
    }
    await run("tar", ["czf", "out.tgz", "package"], { cwd: work.at(id) });
    tarballs.set(id, Deno.readFileSync(work.at(id, "out.tgz")));
  }
  const server = createServer((request, response) => {
    self.requests++;
    if (!self.online) return request.socket.destroy();
    self.credentials.add(request.headers.authorization);
    if (self.demands && request.headers.authorization !== self.demands) {
      return response.writeHead(401).end();
    }
    const path = decodeURIComponent(request.url.slice(1));
    if (tarballs.has(path)) return self.send(response, tarballs.get(path));
    const versions = [...tarballs].filter(([id]) => id.startsWith(`${path}@`)).map(([id, data]) => {
      const version = id.split("@").at(-1);
      const integrity = `sha512-${createHash("sha512").update(data).digest("base64")}`;
      return [version, {
        name: path,
        version,
        dist: { tarball: (self.archives ?? self.url) + id, integrity },
      }];
    });
    response.statusCode = versions.length > 0 ? 200 : 404;
    response.end(
      JSON.stringify({ name: path, versions: Object.fromEntries(versions), "dist-tags": {} }),
    );
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const self = {
    url: `http://127.0.0.1:${server.address().port}/`,
    /** While false, it drops every connection, as a lost network does. */
    online: true,
    requests: 0,
    /** The Authorization header without which it refuses, and those that it has seen. */
    demands: undefined,
    credentials: new Set(),
    /** The URL of another registry, to which it refers for archives. */
    archives: undefined,
    send: (response, archive) => response.end(archive),
    [Symbol.asyncDispose]: () => new Promise((resolve) => server.close(resolve)),
  };
  return self;
}

/** Deno does not load modules through links, but the bundle's grammars are too large to copy. */
function linkGrammars(from, to) {
  const isGrammar = /tree-sitter-\w+\.wasm$/.test(from);
  if (isGrammar) Deno.symlinkSync(from, to);
  return !isGrammar;
}

/**
 * An environment in which Deno knows no registry but `npm`, and has a cache of its own, as after
 * the backend's first start. `cache` is where that registry's packages go.
 */
export async function isolated(work, npm) {
  const env = {
    NPM_CONFIG_REGISTRY: npm.url,
    DENO_DIR: work.at("deno"),
    SPRIG_GRAMMAR_DIR: work.at("grammars"),
    NO_PROXY: "127.0.0.1",
    NO_COLOR: "1",
  };
  const args = ["info", "--json", "--no-config", "npm:probe@1.0.0"];
  const { npmPackages } = JSON.parse((await run(Deno.execPath(), args, { env })).stdout);
  const cache = join(npmPackages["probe@1.0.0"].localPath, "../..");
  const shared = fileURLToPath(
    new URL("../..", import.meta.resolve("npm:web-tree-sitter@0.25.10")),
  );
  for (const id of Object.keys(JSON.parse(Deno.readTextFileSync(join(ROOT, "deno.lock"))).npm)) {
    const [name] = id.match(/^@?[^@]+/);
    Deno.mkdirSync(dirname(join(cache, name)), { recursive: true });
    cpSync(join(shared, name), join(cache, name), { recursive: true, filter: linkGrammars });
  }
  return { env, cache };
}

/** Runs `body` with `store` and `messages` in a process of its own, and gives what it returns. */
export async function inProcess(options, env, body) {
  const code = `
    import { GrammarStore } from ${
    JSON.stringify(import.meta.resolve("../../denops/sprig/grammars/store.ts"))
  };
    const messages = [];
    const store = new GrammarStore(${JSON.stringify(options)}, (_, text) => messages.push(text));
    console.log(JSON.stringify(await (${body})(store, messages)));`;
  const { stdout, stderr } = await run(Deno.execPath(), ["eval", code], { cwd: ROOT, env });
  if (!stdout) throw new Error(stderr);
  return JSON.parse(stdout);
}
