// Views: read-only nodes that a rule returns, whose keys are calculated one by one when read.
//
//   arrayView({ size: () => 3, has: (i) => i < 3, get: (i) => (i < 3 ? i * i : ABSENT) });
export { arrayView, objectView } from "../rules/view.ts";
