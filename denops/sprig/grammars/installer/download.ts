/** Brings a package or a repository onto this machine, and gives its folder. */

import { join } from "node:path";
import { denoCommand } from "../../base/process.ts";
import { OfflineError } from "./job.ts";
import { complaint, type Outcome, run } from "./run.ts";

const NO_NETWORK =
  /error sending request|dns error|connection (refused|reset|closed)|timed out|network is unreachable|could not resolve|failed to connect|couldn't connect/i;

/**
 * Goes through Deno's own npm resolution, so that the user's registry, proxy and certificates
 * apply. No code of the package is run. With `fresh`, Deno's cache is bypassed.
 */
export async function downloadPackage(
  { package: name, version }: { package: string; version: string },
  scratch: string,
  fresh: boolean,
): Promise<string> {
  const id = `${name}@${version}`;
  const deno = (...args: string[]): Promise<Outcome> =>
    run(
      denoCommand(),
      [...args, "--no-config", "--no-lock", "--node-modules-dir=none", `npm:${id}`],
      scratch,
      fresh ? { DENO_DIR: join(scratch, "deno") } : {},
    );
  // `info` alone would do, but it does not say why a download failed.
  const cached = await deno("cache");
  if (!cached.success) {
    if (NO_NETWORK.test(cached.stderr)) throw new OfflineError("the npm registry is unreachable.");
    throw new Error(`Deno could not download ${id} (${complaint(cached)}).`);
  }
  const { stdout } = await deno("info", "--json");
  const info = JSON.parse(stdout || "{}");
  const folder = info.npmPackages?.[info.modules[0].npmPackage]?.localPath;
  if (!folder) throw new Error(`this Deno does not say where it put ${id}. Upgrade Deno.`);
  return folder;
}

export async function downloadRepository(
  { url, revision }: { url: string; revision: string },
  scratch: string,
): Promise<string> {
  const folder = join(scratch, "repository");
  await Deno.mkdir(folder);
  // The user's hooks are not meant for this checkout, and changed line ends would alter its checksum.
  const settings = ["-c", `core.hooksPath=${join(scratch, "none")}`, "-c", "core.autocrlf=false"];
  const git = (...args: string[]): Promise<Outcome> => run("git", [...settings, ...args], folder);
  const check = (outcome: Outcome): void => {
    if (outcome.success) return;
    if (NO_NETWORK.test(outcome.stderr)) throw new OfflineError(`${url} is unreachable.`);
    throw new Error(`git could not fetch ${url} (${complaint(outcome)}).`);
  };
  check(await git("init", "--quiet"));
  const shallow = await git("fetch", "--quiet", "--depth=1", "--", url, revision);
  if (NO_NETWORK.test(shallow.stderr)) check(shallow);
  // An abbreviated hash cannot be asked for by name.
  if (!shallow.success) {
    check(await git("fetch", "--quiet", "--tags", "--", url, "+refs/heads/*:refs/remotes/all/*"));
  }
  const commit = shallow.success ? "FETCH_HEAD" : revision;
  if (!(await git("checkout", "--quiet", "--detach", commit, "--")).success) {
    throw new Error(`${url} has no revision "${revision}".`);
  }
  return folder;
}
