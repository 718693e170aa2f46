// Plain helpers that the other packages share. What touches a live model is in `interfaces/`.
// None of it is published.
export { fail } from "./base/errors.ts";
export { isPlainObject, isTree, MAX_NESTING, opaque, setOwn } from "./base/plain.ts";
export { Marker, type Source, setSource, sourceOf, unstatedRows } from "./base/source.ts";
export { nearest, unknownKey } from "./base/suggest.ts";
export { depthLimits } from "./reactive/limits.ts";
export { Constant } from "./tree/boxes.ts";
export { ABSENT } from "./tree/storage.ts";
export type { DefinitionOf, ModelOf } from "./tree/types.ts";
