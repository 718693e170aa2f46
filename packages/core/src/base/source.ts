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
}

const sources = new WeakMap<object, Map<string, Source>>();

/** Notes the source of one key of a definition's object or array. */
export function setSource(container: object, key: Key, source: Source): void {
  const known = sources.get(container) ?? new Map<string, Source>();
  sources.set(container, known.set(`${key}`, source));
}

export function sourceOf(container: object, key: Key): Source | undefined {
  return sources.get(container)?.get(`${key}`);
}
