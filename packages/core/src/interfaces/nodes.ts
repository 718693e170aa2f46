// Nodes: what a node holds and where it stands, without running its rules.
//
//   definitionAt(order, "total"); // the rule's function, not its result
export { definitionAt, isNode, isView, ownerOf } from "../introspect.ts";
export { keyOf, parentOf, rootNodeOf } from "../scope.ts";
