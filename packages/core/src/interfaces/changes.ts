// Changes: how to load data into a node that also holds some which was never saved.
//
//   reconcileExcept(form, saved, (node, key) => key === "password");

export { reconcileExcept } from "../changes/reconcile.ts";
