// What the other packages build on. It is not published, and may change with them.
export { inputsOf } from "./sensitivity.ts";
