// Nodes: what a node holds and where it stands, without running its rules.
//
//   definitionAt(order, "total"); // the rule's function, not its result

export { keyOf, parentOf, rootNodeOf } from "../rules/position.ts";
export { described } from "../tree/definition.ts";
export {
  definedKeys,
  definitionAt,
  forEachDefinition,
  handlesWrites,
  isNode,
  isView,
  ownerOf,
} from "../tree/introspect.ts";
export { isAction } from "../tree/template.ts";
