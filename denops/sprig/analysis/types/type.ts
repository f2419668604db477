/** What is known of a type. Every fact is optional, since "unknown" is always a safe answer. */

/** Each form of type, and its kind. A form is finer: `set` and `list` are both collections. */
export const FORMS = {
  boolean: "boolean",
  integer: "number",
  float: "number",
  number: "number",
  string: "string",
  array: "array",
  /** Has a size and an order, but is not the language's own array, as Java's `List`. */
  list: "collection",
  set: "collection",
  collection: "collection",
  map: "map",
  channel: "channel",
  option: "option",
  result: "result",
  promise: "promise",
  pointer: "pointer",
  /** A loop can go over it, but it has no size. */
  iterable: undefined,
  character: undefined,
  tuple: undefined,
  callable: undefined,
  error: undefined,
  void: undefined,
} as const;

export type Form = keyof typeof FORMS;
export type TypeKind = NonNullable<typeof FORMS[Form]>;

export interface Type {
  /** As it would be written in a declaration. A literal such as Rust's `1` has none. */
  text?: string;
  kind?: TypeKind;
  form?: Form;
  /** What an array, collection, channel, option, result, promise or pointer holds. */
  element?: Type;
  key?: Type;
  value?: Type;
  /** What a callable returns. */
  result?: Type;
  /** A tuple's members, or Go's several results. */
  parts?: (Type | undefined)[];
  /** The name under which this file declares it. */
  declared?: string;
  /** Whether the file declares fields or methods for it. */
  hasMembers?: boolean;
  /** As in `T | null`. The other facts are those of `T`. */
  isNullable?: boolean;
  /** As in `&T` and `T&`. The other facts are those of `T`. */
  isReference?: boolean;
}

export function ofForm(form: Form, facts?: Type): Type {
  return { form, kind: FORMS[form], ...facts };
}

/** What holds for a value that may have any of these types. */
export function common(types: (Type | undefined)[]): Type | undefined {
  const [first] = types;
  if (!first || types.includes(undefined)) return undefined;
  if (types.every((each) => JSON.stringify(each) === JSON.stringify(first))) return first;
  if (first.form && types.every((each) => each!.form === first.form)) {
    const results = types.map((each) => each!.result);
    return ofForm(first.form, first.form === "callable" ? { result: common(results) } : {});
  }
  return types.every((each) => each!.kind === "number") ? ofForm("number") : undefined;
}
