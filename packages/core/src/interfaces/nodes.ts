// Nodes: what a node holds and where it stands, without running its rules.
//
//   definitionAt(order, "total"); // the rule's function, not its result

export { keyAt, keyCount } from "../rules/key-order.ts";
export { keyOf, parentOf, rootNodeOf } from "../rules/position.ts";
export {
  definedKeys,
  definitionAt,
  forEachDefinition,
  handlesWrites,
  isNode,
  isView,
  ownerOf,
} from "../tree/introspect.ts";
export { described, isAction } from "../tree/marks.ts";
