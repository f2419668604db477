/** What the benchmarks share. */

/** A small seeded generator of numbers from 0 up to, but without, `bound`. */
export function seeded(seed: number): (bound: number) => number {
  return (bound) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor(seed / 2 ** 32 * bound);
  };
}

export function percentile(values: readonly number[], rank: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[Math.min(sorted.length - 1, Math.floor(sorted.length * rank / 100))];
}

/** As Markdown, with the first row for its head. */
export function printTable(rows: readonly (readonly string[])[]): void {
  const widths = rows[0].map((_, at) => Math.max(3, ...rows.map((row) => row[at].length)));
  for (const row of [rows[0], widths.map((width) => "-".repeat(width)), ...rows.slice(1)]) {
    console.log(`| ${row.map((cell, at) => cell.padEnd(widths[at])).join(" | ")} |`);
  }
}
