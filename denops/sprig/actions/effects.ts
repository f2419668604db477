/** What an action has the editor do once its edit is in. */

import { detachedCall } from "../base/call.ts";
import { type EditorFunction, isEditorFunction } from "../base/schema.ts";
import { callUser, type UserFunction } from "../config/user_code.ts";

type Point = [row: number, column: number];

/** Plain data, with the buffer's rows and byte columns. */
export interface Effects {
  conceal?: { start: Point; end: Point; char: string; level: number; cursor: string };
  /** A language server is to rename the name at `at`. */
  rename?: { at: Point; name: string };
  /** An editor's function, or the number by which `runCallback` knows a TypeScript one. */
  callback?: EditorFunction | number;
}

/** Most callbacks belong to actions that were listed and never chosen. */
const MAX_CALLBACKS = 200;
const callbacks = new Map<number, UserFunction>();
let lastId = 0;

export function keepCallback(callback: UserFunction): EditorFunction | number {
  if (isEditorFunction(callback)) return callback;
  callbacks.delete(++lastId - MAX_CALLBACKS);
  callbacks.set(lastId, callback);
  return lastId;
}

export async function runCallback(id: unknown): Promise<void> {
  const callback = callbacks.get(id as number);
  if (callback) await callUser(callback, detachedCall(), []);
}
