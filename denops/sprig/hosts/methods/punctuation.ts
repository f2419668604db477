import type { Document } from "../../text/document.ts";
import type { Workspace } from "../../workspace.ts";
import type { Methods } from "../invocation.ts";

/** Whether the editor should watch Enter and Space in a buffer. */
export function punctuationSettings(
  workspace: Workspace,
  document: Document,
): { on_enter: boolean; on_space: boolean } {
  return workspace.configOf(document).punctuation;
}

export const punctuationMethods: Methods = {};
