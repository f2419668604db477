/**
 * Unpacks Debian packages into a cache. Apt runs on a state of its own, so this needs no root and
 * leaves the system as it is.
 */

import { dirname, join, relative } from "node:path";
import { CACHE, cached, exists, locked, output, walk, which } from "./shell.ts";

/** Debian 12. */
export const STABLE = "bookworm";
/** The suite with Neovim 0.12 and Vim 9.2. */
export const TESTING = "forky";

const KEYRING = "/usr/share/keyrings/debian-archive-keyring.gpg";
/** A mirror drops the files that an old list names. */
const LIST_LIFE_MS = 60 * 60 * 1000;

export function isDebian(): boolean {
  return exists("/etc/debian_version") && exists(KEYRING) && which("apt-get") !== undefined;
}

/**
 * The folder that holds `packages` with all that they depend on, laid out as `/` would be. The
 * programs in its `usr/bin` run from there, on the suite's own C library.
 */
export function unpackDebian(packages: string[], suite: string = STABLE): Promise<string> {
  const root = join(CACHE, "debian", `${suite}-${packages.toSorted().join("+")}`);
  return cached(root, async (draft) => {
    await extract(["install", "--download-only", "--yes"], packages, suite, draft);
    await confineLinks(draft);
    await relocatePrograms(draft, root);
  });
}

/** Puts the files of `packages` alone into `folder`. */
export function extractDebian(packages: string[], folder: string, suite = STABLE): Promise<void> {
  return extract(["download"], packages, suite, folder);
}

/** Puts a source package's upstream files, which have its tests, into the empty `folder`. */
export async function extractDebianSource(name: string, folder: string): Promise<void> {
  if (!isDebian()) throw new Error(`Only Debian can unpack ${name}.`);
  await apt(STABLE, ["source", "--download-only", name], folder, "deb-src");
  const archive = [...walk(folder)].find(({ name }) => /\.orig\.tar\.\w+$/.test(name))!;
  await output(["tar", "-xf", archive.path, "--strip-components=1"], { cwd: folder });
}

async function extract(
  aptCommand: string[],
  packages: string[],
  suite: string,
  folder: string,
): Promise<void> {
  if (!isDebian()) throw new Error(`Only Debian can unpack ${packages.join(", ")}.`);
  console.error(`Unpacking ${packages.join(", ")} from Debian ${suite} ...`);
  const archives = await Deno.makeTempDir({ prefix: "sprig-debs-" });
  try {
    await Deno.mkdir(join(archives, "partial"));
    const args = ["-o", `Dir::Cache::archives=${archives}`, ...aptCommand, ...packages];
    await apt(suite, args, archives);
    for (const { name, path } of walk(archives)) {
      if (name.endsWith(".deb")) await output(["dpkg-deb", "--extract", path, folder]);
    }
  } finally {
    await Deno.remove(archives, { recursive: true });
  }
}

function apt(suite: string, args: string[], cwd: string, type = "deb"): Promise<string> {
  const state = join(CACHE, "debian", `${type.replace("deb", "apt")}-${suite}`);
  const config = join(state, "apt.conf");
  const aptGet = (args: string[]) => output(["apt-get", "-q", "-c", config, ...args], { cwd });
  return locked(state, async () => {
    const stamp = join(state, "updated");
    if (!exists(stamp) || Date.now() - Deno.statSync(stamp).mtime!.getTime() > LIST_LIFE_MS) {
      await Deno.mkdir(join(state, "lists", "partial"), { recursive: true });
      await Deno.writeTextFile(join(state, "status"), "");
      await Deno.writeTextFile(
        join(state, "sources.list"),
        `${type} [signed-by=${KEYRING}] ${await mirror()} ${suite} main\n`,
      );
      await Deno.writeTextFile(config, aptConfig(state));
      await aptGet(["update", "--error-on=any"]);
      await Deno.writeTextFile(stamp, new Date().toISOString());
    }
    return await aptGet(args);
  });
}

/** Read after the machine's own configuration, whose proxies and credentials still apply. */
function aptConfig(state: string): string {
  return `
    Dir::State "${state}";
    Dir::State::status "${state}/status";
    Dir::State::lists "${state}/lists";
    Dir::Cache "${state}";
    Dir::Cache::pkgcache "pkgcache.bin";
    Dir::Etc::sourcelist "${state}/sources.list";
    Dir::Etc::sourceparts "/dev/null";
    Dir::Etc::preferences "/dev/null";
    Dir::Etc::preferencesparts "/dev/null";
    APT::Default-Release "";
    APT::Install-Recommends "false";
    Acquire::Languages "none";
    Acquire::Retries "3";
    Acquire::IndexTargets::deb::DEP-11::DefaultEnabled "false";
    #clear APT::Update::Pre-Invoke;
    #clear APT::Update::Post-Invoke;
    #clear APT::Update::Post-Invoke-Success;
  `;
}

/** Where the machine gets its own release from. */
async function mirror(): Promise<string> {
  const system = await Deno.readTextFile("/etc/os-release");
  const releases = [system.match(/^VERSION_CODENAME=(\w+)/m)?.[1], "stable", "oldstable", "sid"];
  const targets = await output(
    ["apt-get", "indextargets", "--no-release-info", "--format", "$(RELEASE) $(REPO_URI)"],
  );
  const sources = targets.split("\n").map((line) => line.split(" "))
    .filter(([release]) => releases.includes(release))
    .map(([, uri]) => uri);
  // Other vendors name their suites after Debian's too.
  const uri = sources.find((uri) => /\/debian\/?$/.test(uri)) ?? sources[0];
  if (!uri) throw new Error("The apt sources of this machine name no Debian mirror.");
  return uri;
}

/** An absolute link would point out of the folder, at the system's own file. */
async function confineLinks(root: string): Promise<void> {
  for (const { path, isSymlink } of [...walk(root)]) {
    const target = isSymlink ? await Deno.readLink(path) : "";
    if (!target.startsWith("/")) continue;
    await Deno.remove(path);
    await Deno.symlink(relative(dirname(path), join(root, target)), path);
  }
}

/** A wrapper around `ld.so` would be simpler, but it breaks `v:progpath`. */
async function relocatePrograms(draft: string, root: string): Promise<void> {
  const files = [...walk(draft)].filter((entry) => entry.isFile);
  const final = (path: string) => join(root, relative(draft, path));
  const loader = files.find(({ name }) => /^ld-linux.*\.so\.\d$/.test(name));
  if (!loader) return;
  const multiarch = dirname(loader.path).split("/").at(-1)!;
  const libraries = ["usr/lib", "lib"].map((lib) => join(root, lib, multiarch));
  const tool = await patchelf();
  for (const { name, path } of files) {
    if (/\.so\b/.test(name) || !(Deno.statSync(path).mode! & 0o100)) continue;
    // Scripts and static programs have no interpreter.
    if (!await output([tool, "--print-interpreter", path]).catch(() => "")) continue;
    const own = (await output([tool, "--print-rpath", path])).trim();
    await output([tool, "--set-interpreter", final(loader.path), path]);
    // Unlike a RUNPATH, an RPATH also serves the libraries' own dependencies.
    const rpath = [own, ...libraries, join(root, "usr/lib")].filter(Boolean).join(":");
    await output([tool, "--force-rpath", "--set-rpath", rpath, path]);
  }
}

async function patchelf(): Promise<string> {
  const unpack = (draft: string) => extractDebian(["patchelf"], draft);
  return which("patchelf") ??
    join(await cached(join(CACHE, "debian", "patchelf"), unpack), "usr/bin/patchelf");
}
