// What the other packages build on. It is not published, and may change with them.
export { isFormula } from "./formula.ts";
export { FUNCTION_NAMES } from "./library/function-names.ts";
export { DEFAULT_MAX_STEPS } from "./runtime/program.ts";
export { limitAllFormulas } from "./runtime/run.ts";
