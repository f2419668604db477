/** A feature declares its part of the configuration as a section, and reads it from there. */

import type { Schema } from "../base/schema.ts";

/** A parsed configuration: the value of each section under its key. */
export type Config = Readonly<Record<string, unknown>>;

export interface Section<T> {
  key: string;
  schema: Schema<T>;
  /** Its value at a place, or in a workspace: `actionOptions.of(place).disabled`. */
  of(holder: { config: Config }): T;
}

/** app/config.ts must list it, or its key is reported as unknown. */
export function section<T>(key: string, schema: Schema<T>): Section<T> {
  return { key, schema, of: ({ config }) => config[key] as T };
}
