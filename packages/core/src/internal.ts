// Plain helpers that the other packages share. What touches a live model is in `interfaces/`.
// None of it is published.
export { fail } from "./errors.ts";
export { isPlainObject, MAX_NESTING, opaque, setOwn } from "./nodes/definition.ts";
export { ABSENT, Constant } from "./nodes/entry.ts";
export { Marker, type Source, setSource, sourceOf } from "./source.ts";
export { nearest, unknownKey } from "./suggest.ts";
export type { DefinitionOf, ModelOf } from "./types.ts";
