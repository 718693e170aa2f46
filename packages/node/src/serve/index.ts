export { buildPage } from "./build.ts";
export { type Inspector, serve } from "./server.ts";
