export { useComputed, useValue } from "./react/hooks.ts";
export { observer } from "./react/observer.ts";
export { useAsync } from "./react/use-async.ts";
export { type SetField, useField } from "./react/use-field.ts";
export { useModel } from "./react/use-model.ts";
