import { fromJson } from "@flock-signals/serialize";
import { BASE_KEY, fromText, layer, settle } from "@flock-signals/serialize/internal";
import type { Notes } from "../model/search.ts";
import type { FileState } from "./connection.ts";
import { notesIn } from "./notes.ts";

/** A version of the file that could be read. */
export interface Document {
  readonly state: FileState;
  readonly definition: object;
  readonly inherited: object;
  readonly notes: Notes;
  /** What loads but is likely a slip, such as a repeated key. */
  readonly warnings: readonly string[];
}

/** Throws if the file is not a model. A bad formula fails only its own value. */
export function readDocument(state: FileState): Document {
  if (state.failure) throw new Error(state.failure);
  const warnings: string[] = [];
  const own = fromText(state.text, {
    file: state.name,
    errors: "record",
    onWarning: ({ message }) => warnings.push(message),
  });
  const inherited = fromJson(state.inherited, { errors: "record" });
  const definition = settle(Object.hasOwn(own, BASE_KEY) ? layer(inherited, own) : own);
  Reflect.deleteProperty(definition, BASE_KEY);
  return { state, definition, inherited, warnings, notes: notesIn(state.text, own) };
}
