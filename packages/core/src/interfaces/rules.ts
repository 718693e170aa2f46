// Rules: how to write a new kind of rule, such as an aggregate or a formula.
//
//   const twice = statefulRule((self) => {
//     const price = derive(() => resolve(self, ["price"]) as number);
//     return () => price.read() * 2;
//   });
//
// `statefulRule` keeps something for each place that holds the rule, and `derive` caches a part of
// its work. A name means the key of the rule's own node, or else of the nearest ancestor that has it.
// `BoundName`, `BoundMember` and `readPrevious` read `a`, `a.b` and `previous.b` with no proxy.

export { ruleFailure } from "../base/errors.ts";
export { inheritedBy } from "../copies/clone.ts";
export { onRuleRun } from "../inspection/runs.ts";
export { isSignalCycle } from "../reactive/cycles.ts";
export { BoundMember, BoundName, readPrevious, type Site, siteIn } from "../rules/bound-names.ts";
export {
  currentPlace,
  type Derived,
  derive,
  inRule,
  keepWatched,
  type Place,
  statefulRule,
  weighRule,
} from "../rules/derive.ts";
export { FanIn } from "../rules/fan-in.ts";
export { originalRule } from "../rules/inherit.ts";
export { madeBy } from "../rules/made-by.ts";
export { Router } from "../rules/router.ts";
export {
  referenceOf,
  resolve,
  rulePath,
  scopeOf,
  unknownName,
} from "../rules/scope.ts";
export { markAsRule } from "../tree/marks.ts";
