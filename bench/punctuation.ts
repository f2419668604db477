/** `deno task bench punctuation [enter|functions|space]…`: the first two by default. */

const PARTS = ["enter", "functions", "space"];

export async function run(args: string[]): Promise<void> {
  const chosen = PARTS.filter((part) => args.includes(part));
  for (const part of chosen.length > 0 ? chosen : PARTS.slice(0, 2)) {
    const benchmark: { run: typeof run } = await import(`./punctuation/${part}.ts`);
    await benchmark.run(args.filter((arg) => !PARTS.includes(arg)));
    console.log();
  }
}
