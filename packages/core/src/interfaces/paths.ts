// Paths: how to spell one, follow one, and find the one that leads to a node.
//
//   readPath(model, parsePath("rows[0].price")); // 3, or ABSENT if a key is missing
//   pathTo(model.rows[0], "price"); // "rows[0].price"
//
// Following a path sees own keys only, so no path reaches a prototype.

export { formatPath, parsePath } from "../base/path.ts";
export { keyIn, readPath, readStep, requirePath } from "../paths/access.ts";
export { keysTo, pathTo } from "../rules/position.ts";
