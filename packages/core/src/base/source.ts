// What file readers hand to the packages that give it meaning. Core only carries it.
import type { SourceLocation } from "./errors.ts";
import type { Key } from "./path.ts";

/** A tagged value that means nothing to a plain model, such as `!remove` or `!sweep [1, 2]`. */
export class Marker<Value = unknown> {
  constructor(
    readonly tag: string,
    readonly value: Value,
  ) {}
}

/** Where and how one value of a definition was written. */
export interface Source {
  readonly location: SourceLocation;
  /** The text of a scalar that was written without quotes, whatever it was read as. */
  readonly unquoted?: string | undefined;
  /** How a whole number is written, where it is not bare YAML. */
  readonly numeral?: string | undefined;
}

/** In an object, the indexes of a long list take far less room than they would in a Map. */
const sources = new WeakMap<object, Record<Key, Source>>();

/** Objects that inherit from this are as safe as those with no prototype, and far smaller. */
const NO_KEYS: object = /* @__PURE__ */ Object.create(null);

/** Notes the source of one key of a definition's object or array. */
export function setSource(container: object, key: Key, source: Source): void {
  let ofKeys = sources.get(container);
  if (!ofKeys) {
    ofKeys = Object.create(NO_KEYS) as Record<Key, Source>;
    sources.set(container, ofKeys);
  }
  ofKeys[key] = source;
}

export function sourceOf(container: object, key: Key): Source | undefined {
  return sources.get(container)?.[key];
}

/** The empty lists that stand for the rows of a table whose file leaves them out. */
export const unstatedRows: WeakSet<object> = /* @__PURE__ */ new WeakSet();
