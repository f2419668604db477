/** What the benchmarks share. */

type Rows = readonly (readonly string[])[];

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
export function formatTable(rows: Rows): string {
  const widths = rows[0].map((_, at) => Math.max(...rows.map((row) => row[at].length)));
  return rows.toSpliced(1, 0, widths.map((width) => "-".repeat(width)))
    .map((row) => `| ${row.map((cell, at) => cell.padEnd(widths[at])).join(" | ")} |`).join("\n");
}

export function printTable(rows: Rows): void {
  console.log(formatTable(rows));
}

/** `part` of `all`, as in "97.5%". */
export function share(part: number, all: number, decimals = 1): string {
  return all === 0 ? "-" : `${(100 * part / all).toFixed(decimals)}%`;
}

/** The share of `outcomes` that are true. */
export function percent(outcomes: readonly boolean[]): string {
  return share(outcomes.filter(Boolean).length, outcomes.length);
}
