/** Fetches one revision of a repository. */

import { join } from "node:path";
import { NO_NETWORK, OfflineError } from "./job.ts";
import { complaint, type Outcome, run } from "./run.ts";

/** Gives the folder of the checkout. */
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
