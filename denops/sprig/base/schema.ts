/**
 * An option's type, default and validation in one value.
 *
 * Parsing never fails: a bad value is reported by its path and gives way to the
 * default, so that the rest of a configuration goes on working.
 */

/** Told of each bad value, such as `("menu.auto", "expected true or false, got 7")`. */
export type Complain = (path: string, problem: string) => void;

export interface Schema<T> {
  readonly fallback: T;
  /** `undefined` and `null` mean "not given". */
  parse(value: unknown, path: string, complain: Complain): T;
}

export type Parsed<S> = S extends Schema<infer T> ? T : never;

/** A Lua or Vim script function, which `call.ask("function", { id, args })` runs. */
export interface EditorFunction {
  $function: number;
}

export function isEditorFunction(value: unknown): value is EditorFunction {
  return isTable(value) && typeof value.$function === "number";
}

export function isTable(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Lua has one empty table, which arrives as a list. */
export function asTable(value: unknown): Record<string, unknown> | undefined {
  if (Array.isArray(value) && value.length === 0) return {};
  return isTable(value) && !isEditorFunction(value) && !value.$cycle ? value : undefined;
}

/** A short form of a value, for a message. */
export function show(value: unknown): string {
  if (typeof value === "function" || isEditorFunction(value)) return "a function";
  if (Array.isArray(value)) return "a list";
  // The client sends `{ "$cycle": true }` in the place of such a table.
  if (isTable(value)) return value.$cycle ? "a table that holds itself" : "a table";
  const text = typeof value === "string" ? JSON.stringify(value) : String(value);
  return text.length > 60 ? text.slice(0, 59) + "…" : text;
}

export function pathTo(path: string, key: string | number): string {
  if (typeof key === "number") return `${path}[${key + 1}]`;
  if (!/^[A-Za-z_]\w*$/.test(key)) return `${path}[${JSON.stringify(key)}]`;
  return path ? `${path}.${key}` : key;
}

/** A schema from a reader, which returns `undefined` for a value that is not `expected`. */
export function custom<T>(
  expected: string,
  fallback: T,
  read: (value: unknown, path: string, complain: Complain) => T | undefined,
): Schema<T> {
  return {
    fallback,
    parse(value, path, complain) {
      if (value === undefined || value === null) return fallback;
      const result = read(value, path, complain);
      if (result !== undefined) return result;
      complain(path, `expected ${expected}, got ${show(value)}`);
      return fallback;
    },
  };
}

/** Vim script's 0 and 1 count too. */
export function boolean(fallback: boolean): Schema<boolean> {
  return custom("true or false", fallback, (value) => {
    return typeof value === "boolean" || value === 0 || value === 1 ? Boolean(value) : undefined;
  });
}

export function integer(fallback: number, least = 0): Schema<number> {
  return custom(`a whole number of ${least} or more`, fallback, (value) => {
    return typeof value === "number" && Number.isInteger(value) && value >= least
      ? value
      : undefined;
  });
}

export function string(fallback = ""): Schema<string> {
  return custom("a string", fallback, (value) => typeof value === "string" ? value : undefined);
}

/** By default, one that matches nothing. */
export function regex(fallback = "(?!)", flags = ""): Schema<RegExp> {
  return custom("a regular expression", new RegExp(fallback, flags), (value) => {
    try {
      return typeof value === "string" ? new RegExp(value, flags) : undefined;
    } catch {
      return undefined;
    }
  });
}

/** The source of a regular expression, for making a larger one. */
export function pattern(fallback = ""): Schema<string> {
  return custom("a regular expression", fallback, (value) => {
    return optional(regex()).parse(value, "", () => {}) && value as string;
  });
}

/** The first choice is the default. */
export function oneOf<const T extends string>(...choices: [T, ...T[]]): Schema<T> {
  const expected = `one of ${choices.map((choice) => `"${choice}"`).join(", ")}`;
  return custom(expected, choices[0], (value) => choices.find((choice) => choice === value));
}

/** No default: a value that is absent or wholly bad gives `undefined`. */
export function optional<T>(schema: Schema<T>): Schema<T | undefined> {
  return {
    fallback: undefined,
    parse: (value, path, complain) => parseMember(schema, value, path, complain),
  };
}

/** Bad members are left out. */
export function list<T>(member: Schema<T>, fallback: T[] = []): Schema<T[]> {
  return custom("a list", fallback, (value, path, complain) => {
    if (isTable(value) && Object.keys(value).length === 0) return [];
    if (!Array.isArray(value)) return undefined;
    return value
      .map((item, index) => parseMember(member, item, pathTo(path, index), complain))
      .filter((item) => item !== undefined);
  });
}

/** A table with keys of the user's choosing. Bad members are left out. */
export function record<T>(member: Schema<T>): Schema<Record<string, T>> {
  return custom<Record<string, T>>("a table", Object.create(null), (value, path, complain) => {
    const table = asTable(value);
    if (!table) return undefined;
    // With no prototype, a lookup by a word of the buffer cannot find "constructor".
    const result: Record<string, T> = Object.create(null);
    for (const [key, item] of Object.entries(table)) {
      const parsed = parseMember(member, item, pathTo(path, key), complain);
      if (parsed !== undefined) result[key] = parsed;
    }
    return result;
  });
}

/** A table with fixed keys. */
export function object<F extends Record<string, Schema<unknown>>>(
  fields: F,
): Schema<{ [K in keyof F]: Parsed<F[K]> }> {
  const build = (read: (key: string, field: Schema<unknown>) => unknown) =>
    Object.fromEntries(Object.entries(fields).map(([key, field]) => [key, read(key, field)])) as {
      [K in keyof F]: Parsed<F[K]>;
    };
  return custom("a table", build((_, field) => field.fallback), (value, path, complain) => {
    const table = asTable(value);
    if (!table) return undefined;
    const known = Object.keys(fields);
    for (const key of Object.keys(table).filter((key) => !known.includes(key))) {
      const hint = known.length ? `known keys: ${known.join(", ")}` : "there are no options here";
      complain(pathTo(path, key), `unknown key (${hint})`);
    }
    return build((key, field) => field.parse(table[key], pathTo(path, key), complain));
  });
}

function parseMember<T>(
  schema: Schema<T>,
  value: unknown,
  path: string,
  complain: Complain,
): T | undefined {
  if (value === undefined || value === null) return undefined;
  let rejected = false;
  const parsed = schema.parse(value, path, (at, problem) => {
    rejected ||= at === path;
    complain(at, problem);
  });
  return rejected ? undefined : parsed;
}
