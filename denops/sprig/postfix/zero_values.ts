/** What a function returns when it fails: `$zero_values`. */

import { dataOf, type PostfixData } from "./data.ts";
import type { Reading } from "./reading.ts";
import type { Site } from "./site.ts";

/** A type may be defined as another, which is defined as a third. */
const MAX_DEFINITIONS = 4;

/** One for each `@result` of the innermost `@function`. `error` stands for `$error` in the rules. */
export function zeroValues(reading: Reading, site: Site, error: string): string {
  const [inside] = reading.captured("function")
    .filter(({ startIndex, endIndex }) => startIndex < reading.end && reading.end < endIndex)
    .sort((a, b) => b.startIndex - a.startIndex);
  const data = dataOf(reading.view.language);
  const results = inside && reading.view.language.query("postfix")!
    .matches(inside, { depth: 0 })
    .flatMap(({ captures }) => captures.filter(({ name }) => name === "result"))
    .sort((a, b) => a.node.startIndex - b.node.startIndex);
  return (results ?? []).map(({ node }) => {
    const type = reading.view.slice(node);
    return zeroOf(type, data, site)
      .replace(/\$(type|error)/g, (_, name) => name === "type" ? type : error);
  }).join(", ");
}

function zeroOf(type: string, data: PostfixData, { context: { document }, types }: Site): string {
  const ruleFor = (text: string) =>
    Object.entries(data.zero_values).find(([rule]) => new RegExp(rule).test(text));
  const { declared, form } = types?.read(type) ?? {};
  const byForm = declared && form && ruleFor(`:${form}`);
  if (byForm && byForm[0] !== "") return byForm[1];
  for (let step = 0; step < MAX_DEFINITIONS && data.type_definition; step++) {
    if (!/^\w+$/.test(type)) break;
    const pattern = new RegExp(data.type_definition.replace("%s", type));
    const line = document.lines.find((line) => line.includes(type) && pattern.test(line));
    if (!line) break;
    type = pattern.exec(line)![1];
  }
  return ruleFor(type)?.[1] ?? "";
}
