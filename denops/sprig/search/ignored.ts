/** What git ignores, read from its files: the backend may not run git. */

import { existsSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import ignore, { type Ignore } from "ignore";
import { absolutePath } from "../base/paths.ts";
import { decode } from "../text/decode.ts";

const MAX_INCLUDES = 10;

/** One file's rules, which are relative to `folder`. */
interface Layer {
  folder: string;
  rules: Ignore;
}

function read(path: string): string | undefined {
  try {
    return decode(readFileSync(path));
  } catch {
    return undefined;
  }
}

/** The keys of `[core]` in a configuration file and in those that it includes, in order. */
function coreSettings(path: string, depth = 0): [key: string, value: string][] {
  let section = "";
  return (read(path) ?? "").split(/\r?\n/).flatMap((line) => {
    const [, header, key, written = "true"] =
      /^\s*(?:\[([^\]]*)\])?\s*(?:([\w-]+)\s*(?:=\s*((?:"[^"]*"|[^"#;])*))?)?/.exec(line)!;
    section = header?.trim().toLowerCase() ?? section;
    const [name, value] = [key?.toLowerCase(), written.trim().replace(/"|\\(.)/g, "$1")];
    if (section === "include" && name === "path" && depth < MAX_INCLUDES) {
      return coreSettings(absolutePath(value) ?? join(dirname(path), value), depth + 1);
    }
    return section === "core" && name ? [[name, value]] : [];
  });
}

/** In a linked work tree or a submodule, `.git` is a file that names it. */
function gitFolder(root: string): string {
  const own = resolve(root, /^gitdir: (.*)/.exec(read(join(root, ".git")) ?? "")?.[1] ?? ".git");
  return resolve(own, read(join(own, "commondir"))?.trim() ?? ".");
}

function isRepository(folder: string): boolean {
  return existsSync(join(folder, ".git"));
}

/** The rules in force in one folder. */
export class Ignored {
  /** The strongest layer comes last. */
  private constructor(private readonly layers: Layer[], private readonly ignorecase: boolean) {}

  /** For a folder that is to be searched, even if it is ignored itself. */
  static at(folder: string): Ignored {
    const line = [folder];
    while (!isRepository(line[0])) {
      // Outside a repository, only the folder's own files count.
      if (dirname(line[0]) === line[0]) return new Ignored([], false).enter(folder);
      line.unshift(dirname(line[0]));
    }
    return line.reduce((above, each) => above.enter(each), new Ignored([], false));
  }

  static #repository(root: string): Ignored {
    const git = gitFolder(root);
    const user = join(Deno.env.get("XDG_CONFIG_HOME") || absolutePath("~/.config")!, "git");
    const global = Deno.env.get("GIT_CONFIG_GLOBAL");
    const settings = new Map([
      Deno.env.get("GIT_CONFIG_SYSTEM") ?? "/etc/gitconfig",
      ...global ? [global] : [join(user, "config"), absolutePath("~/.gitconfig")!],
      join(git, "config"),
    ].flatMap((path) => coreSettings(path)));
    const excludes = settings.get("excludesfile") ?? join(user, "ignore");
    return new Ignored([], /^(true|yes|on|1)$/i.test(settings.get("ignorecase") ?? ""))
      .#with(root, absolutePath(excludes) ?? join(root, excludes))
      .#with(root, join(git, "info", "exclude"));
  }

  /** The rules in a folder right below this one. */
  enter(folder: string): Ignored {
    const base = isRepository(folder) ? Ignored.#repository(folder) : this.#admitting(folder);
    return base.#with(folder, join(folder, ".gitignore"));
  }

  /** `path` is an entry of this folder. */
  has(path: string, isFolder: boolean): boolean {
    for (const { folder, rules } of this.layers.toReversed()) {
      const { ignored, unignored } = rules.test(inside(folder, path, isFolder));
      if (ignored || unignored) return ignored;
    }
    return false;
  }

  /** Un-ignores a folder that is searched anyway, or the library would ignore everything in it. */
  #admitting(entered: string): Ignored {
    return new Ignored(
      this.layers.map((layer) => {
        const path = inside(layer.folder, entered, true);
        if (!layer.rules.ignores(path)) return layer;
        const pattern = `!/${path.replace(/[\\*?[\]]/g, "\\$&")}`;
        return { ...layer, rules: this.#rules().add(layer.rules).add(pattern) };
      }),
      this.ignorecase,
    );
  }

  #with(folder: string, file: string): Ignored {
    const text = read(file);
    if (!text) return this;
    return new Ignored(
      [...this.layers, { folder, rules: this.#rules().add(text) }],
      this.ignorecase,
    );
  }

  #rules(): Ignore {
    // A name such as "..." would be rejected as a relative path.
    return ignore({ ignorecase: this.ignorecase, allowRelativePaths: true });
  }
}

function inside(folder: string, path: string, isFolder: boolean): string {
  return relative(folder, path).replaceAll(sep, "/") + (isFolder ? "/" : "");
}
