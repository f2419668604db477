import { asTable, isTable } from "./schema.ts";

/** `over` laid on `under`: tables merge key by key, and anything else replaces. */
export function merge(under: unknown, over: unknown): unknown {
  if (over === undefined || over === null) return under;
  const base = isTable(under) ? asTable(under) : undefined;
  const top = asTable(over);
  if (!base || !top) return over;
  const keys = new Set([...Object.keys(base), ...Object.keys(top)]);
  const own = (table: Record<string, unknown>, key: string) =>
    Object.hasOwn(table, key) ? table[key] : undefined;
  return Object.fromEntries([...keys].map((key) => [key, merge(own(base, key), own(top, key))]));
}
