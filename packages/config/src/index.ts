export { type ConfigOptions, config } from "./config.ts";
export { renameAll, toFrozen } from "./copies.ts";
export {
  alias,
  integer,
  oneOf,
  placeholder,
  REMOVE,
  replace,
  required,
  type TypeOfField,
  type ValueOfType,
} from "./declarations.ts";
export { type FieldInfo, fieldInfo } from "./field-info.ts";
export { equals, hash } from "./hash.ts";
export { type EnvOptions, mergeEnv } from "./merge/env.ts";
export { type MergeOptions, merge, mergeFlat, mergeList } from "./merge/merge.ts";
export { type Origin, origins } from "./origins.ts";
export { deprecateKey, renameKey } from "./retired-keys.ts";
export {
  allowNewKeys,
  defrost,
  freeze,
  ignoreType,
  isFrozen,
  isLocked,
  lock,
  unlock,
  unlocked,
} from "./switches.ts";
