/** Whether a file ends its statements with `;`, in a language that can do without. */

import { indentOf } from "../text/position.ts";

const REACH = 500;
/** The nearest this many statements decide. */
const QUORUM = 9;
const MAX_LINE = 300;

export function usesSemicolons(lines: readonly string[], row: number): boolean {
  let [votes, balance] = [0, 0];
  for (let step = 1; step <= 2 * REACH && votes < QUORUM; step++) {
    const at = row + (step % 2 ? -(step + 1) / 2 : step / 2);
    const cast = vote(lines[at] ?? "", lines[at + 1] ?? "");
    votes += Math.abs(cast);
    balance += cast;
  }
  return balance > 0 || balance === 0 && votes > 0;
}

function vote(line: string, next: string): number {
  if (line.length > MAX_LINE || /^\s*(?:\/[/*]|\*|[@<])/.test(line)) return 0;
  const code = line.replace(/\s\/\/.*/, "").trim();
  if (code.endsWith(";")) return 1;
  const isStatement = /^(?:return|import|throw)\b|^[^:]*[(=]|^(?:const|let|var) |^\}\)$/.test(code);
  const goesOn = !/[\w)\]"'`]$/.test(code) || /^\s*[-+*/.?:&|)\]{>]/.test(next) ||
    indentOf(next).length > indentOf(line).length;
  return isStatement && !goesOn ? -1 : 0;
}
