export { type SetField, useComputed, useField, useValue } from "./react/hooks.ts";
export { observer } from "./react/observer.ts";
export { useAsync } from "./react/use-async.ts";
export { useModel } from "./react/use-model.ts";
