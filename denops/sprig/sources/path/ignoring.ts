import ignore from "ignore";

/** Whether a path below `folder`, as that was typed, is ignored. */
export function ignoring(patterns: string[], folder: string): (path: string) => boolean {
  const rules = ignore({ ignorecase: false, allowRelativePaths: true }).add(patterns);
  const base = folder.replace(/^(?:\.\.?\/)+/, "");
  // Who types the name of an ignored folder wants to see into it.
  const lead = base !== "" && rules.ignores(base) ? "" : base;
  return (path) => rules.ignores(lead + path);
}
