// The folders, each of which imports only from those above it:
//
// runtime/   one calculation: its steps, and how it touches values
// library/   the functions, methods and aggregates that a formula may call
// compiler/  turns the source into closures
// warnings/  the checks behind `warnings` and `strict`
export { type Formula, formula } from "./formula.ts";
export type { FormulaFunction, FormulaOptions } from "./runtime/program.ts";
export { type Warning, warnings } from "./warnings.ts";
