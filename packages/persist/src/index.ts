export type { PersistCodec, PersistOptions, PersistStorage } from "./options.ts";
export { type Persistence, persist } from "./persist.ts";
