/** The oldest Deno that sprig runs on, as denops.vim does. autoload/sprig/deno.vim has it too. */
export const OLDEST_DENO = "2.3.0";

/** Why sprig cannot run on this version of Deno, if it cannot. */
export function denoProblem(version: string = Deno.version.deno): string | undefined {
  if (version.localeCompare(OLDEST_DENO, "en", { numeric: true }) >= 0) return undefined;
  return `Deno ${OLDEST_DENO} or later is needed, and this is ${version}`;
}
