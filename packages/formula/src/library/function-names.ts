import { AGGREGATES } from "./aggregates.ts";
import { FUNCTIONS } from "./functions.ts";

/** Every function that a formula may call by name, in alphabetical order. */
export const FUNCTION_NAMES: readonly string[] = [...AGGREGATES.keys(), ...FUNCTIONS.keys()].sort(
  (a, b) => (a.toLowerCase() < b.toLowerCase() ? -1 : 1),
);
