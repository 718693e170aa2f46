// Paths: how to spell one, follow one, and find the one that leads to a node.
//
//   readPath(model, parsePath("rows[0].price")); // 3, or ABSENT if a key is missing
//   pathTo(model.rows[0], "price"); // "rows[0].price"
//
// Following a path sees own keys only, so no path reaches a prototype.
export { keyIn, readPath, readStep, requirePath } from "../access.ts";
export { formatPath, parsePath } from "../path.ts";
export { keysTo, pathTo } from "../scope.ts";
