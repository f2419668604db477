import { isOn } from "../../punctuation/options.ts";
import type { Document } from "../../text/document.ts";
import type { Workspace } from "../../workspace.ts";
import type { Methods } from "../invocation.ts";

/** Whether the editor should watch Enter and Space in a buffer. */
export function punctuationSettings(
  workspace: Workspace,
  document: Document,
): { on_enter: boolean; on_space: boolean } {
  const { enabled, punctuation: { on_enter, on_space } } = workspace.configOf(document);
  const holds = (setting: typeof on_enter) =>
    enabled && isOn(setting, document.options.filetype, workspace.languages.store);
  return { on_enter: holds(on_enter), on_space: holds(on_space) };
}

export const punctuationMethods: Methods = {};
