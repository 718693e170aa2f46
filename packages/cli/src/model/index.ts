// Commands load this only when they run, so that `--help` starts at once.
export {
  differenceLine,
  differences,
  differencesAsJson,
  onlyLosesKeys,
  type Recording,
  record,
} from "./differences.ts";
export { forgetWarnings } from "./doubts.ts";
export { explanationLines } from "./explanation.ts";
export { isUnreadable, open, openWithPath } from "./open.ts";
export { review } from "./review.ts";
export { limitSize, valueAt, valueText } from "./values.ts";
