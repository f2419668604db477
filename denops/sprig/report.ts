/** Tells the user something. The same text is shown once. */
export type Report = (level: "info" | "warn" | "error", text: string) => void;

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A buffer is past one of sprig's limits. The message says which. */
export class LimitError extends Error {}
