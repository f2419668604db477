/** Tells the user something. Of the messages on one `topic`, by default their text, one is shown. */
export type Report = (level: "info" | "warn" | "error", text: string, topic?: string) => void;

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A buffer is past one of sprig's limits. The message says which. */
export class LimitError extends Error {}
