import { parseTransform } from "../../text/snippet_transform.ts";
import type { Methods } from "../invocation.ts";

export const stopMethods: Methods = {
  /** For each job, the lines that a tab stop's transform makes of the `lines` typed for it. */
  transform: ({ params }) =>
    (params.jobs as { transform: string; lines: string[] }[]).map(({ transform, lines }) => {
      const parsed = parseTransform(`${transform}}`, 0);
      if (!parsed) throw new Error(`A tab stop's transform is not valid: ${transform}`);
      return parsed.transform(lines.join("\n")).split("\n");
    }),
};
