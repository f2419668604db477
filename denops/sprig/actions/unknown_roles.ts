/** Reports the roles in a user's rules that no language has, since such a rule would never apply. */

import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { PLUGIN_ROOT } from "../base/paths.ts";
import { pathTo } from "../base/schema.ts";
import type { Place } from "../engine/place.ts";
import { selectorKind } from "../rewrite/selector.ts";
import { languageFiles } from "../syntax/language_files.ts";
import { ITEMS } from "./lists/items.ts";
import { actionOptions } from "./options.ts";
import type { Rule, Test } from "./rule_format.ts";

const checked = new WeakSet<object>();

export function reportUnknownRoles(place: Place): void {
  const { rewrites } = actionOptions.of(place);
  if (checked.has(rewrites) || Object.keys(rewrites).length === 0) return;
  checked.add(rewrites);
  const known = rolesOfAllLanguages(place.workspace.languages.runtimepath);
  for (const [name, variants] of Object.entries(rewrites)) {
    variants.forEach((rule, at) => {
      const own = pathTo("actions.rewrites", name);
      for (const [keys, selectors] of selectorsOf(rule)) {
        const path = keys.reduce(pathTo, variants.length > 1 ? pathTo(own, at) : own);
        const role = selectors.find((each) => selectorKind(each) === "capture" && !known.has(each));
        if (role) place.workspace.report("error", `${path}: there is no role "${role}"`, path);
      }
    });
  }
}

/** Each list of selectors, after the keys that lead to it. */
function selectorsOf({ match, where, refuse }: Rule): [string[], string[]][] {
  const inTests = (keys: string[], tests: Record<string, Test>) =>
    Object.entries(tests).map(([part, { is, is_not, contains }]): [string[], string[]] => [
      [...keys, part],
      [is, is_not, contains].flatMap((each) => each ?? []),
    ]);
  return [
    [["match"], match],
    ...inTests(["where"], where),
    ...Object.entries(refuse).flatMap(([reason, tests]) => inTests(["refuse", reason], tests)),
  ];
}

function rolesOfAllLanguages(runtimepath: readonly string[]): Set<string> {
  const folders = [PLUGIN_ROOT, ...runtimepath].map((root) => join(root, "queries"));
  const languages = folders.filter((folder) => existsSync(folder)).flatMap((folder) =>
    readdirSync(folder).filter((name) => existsSync(join(folder, name, "sprig-roles.scm")))
  );
  const files = [...new Set(languages)]
    .flatMap((name) => languageFiles(runtimepath, name, "sprig-roles.scm", () => {}));
  return new Set([ITEMS, ...files.flatMap(({ text }) => text.match(/@[\w.-]+/g) ?? [])]);
}
