/**
 * `punctuation [enter|functions|space] [-v] [--seed=N] [--files=N] [--in=FOLDER] [language...]`
 *
 * With `--in`, a language's files are those in `FOLDER/<language>`, and not the corpus.
 */

const PARTS = ["enter", "functions", "space"];

export async function run(args: string[]): Promise<void> {
  const chosen = PARTS.filter((part) => args.includes(part));
  for (const part of chosen.length > 0 ? chosen : PARTS.slice(0, 2)) {
    const benchmark: { run: typeof run } = await import(`./punctuation/${part}.ts`);
    await benchmark.run(args.filter((arg) => !PARTS.includes(arg)));
    console.log();
  }
}

if (import.meta.main) await run(Deno.args);
