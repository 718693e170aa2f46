// Writing back: how a view stores an altered copy of a snapshot without losing the rules behind it.
//
//   rememberResults(order); // before anything is shown
//   writeBack(order, ["rows", 0], { ...shownRow, qty: 2 }, (value) => value); // `cost` stays a rule

export { rememberResults } from "../write-back/past-results.ts";
export { writeBack, writeEntry } from "../write-back/write-back.ts";
