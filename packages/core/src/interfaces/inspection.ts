// Inspection: how a tool watches a model at work, without calling its rules for the purpose.
//
//   yield* keysReadBy({ node: order, key: "total" }); // price and qty, as its last run read them

export { keysReadBy, rulesReading, type Search } from "../inspection/edges.ts";
export { readSlot, slotFor, writeSlot } from "../inspection/slots.ts";
export { onWrites, RULE, type WriteReport } from "../inspection/writes.ts";
export { ruleCalls } from "../rules/made-by.ts";
export { accessorsOf } from "../tree/marks.ts";
