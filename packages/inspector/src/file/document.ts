import { FlockError } from "@flock-signals/core";
import { sourceOf } from "@flock-signals/core/internal";
import { readPath } from "@flock-signals/core/paths";
import { fromJson } from "@flock-signals/serialize";
import {
  BASE_KEY,
  fromText,
  layer,
  type OpenLink,
  pageOf,
  settle,
} from "@flock-signals/serialize/internal";
import type { Notes } from "../model/search.ts";
import { isRecord, type Keys } from "../model/tree.ts";
import type { FileState } from "./connection.ts";
import { notesIn } from "./notes.ts";
import type { Texts } from "./rename-keys.ts";

/** A version of the file that could be read. */
export interface Document {
  readonly state: FileState;
  readonly definition: object;
  readonly inherited: object;
  /** What the file has under `$page`. */
  readonly page: object;
  readonly notes: Notes;
  /** What loads but is likely a slip, such as a repeated key. */
  readonly warnings: readonly FlockError[];
}

export function linkOpener({ csv }: Texts): OpenLink {
  return ({ file }) => {
    if (Object.hasOwn(csv, file)) return { file, text: csv[file]! };
    throw new FlockError("io", `${file} cannot be read.`);
  };
}

/** What the texts define by themselves. A bad formula fails only its own value. */
export function readOwn(texts: Texts, file: string, warnings: FlockError[] = []): object {
  const onWarning = (warning: FlockError): void => void warnings.push(warning);
  return fromText(texts.text, { file, errors: "record", openCsv: linkOpener(texts), onWarning });
}

/** Whether the list at some keys has its rows from a linked file. */
export function isLinked({ definition, state }: Document, keys: Keys): boolean {
  const rows = readPath(definition, keys);
  const file = Array.isArray(rows) ? sourceOf(rows, 0)?.location.file : undefined;
  return file !== undefined && Object.hasOwn(state.csv, file);
}

/** Throws if the file is not a model. */
export function readDocument(state: FileState): Document {
  if (state.failure) throw new Error(state.failure);
  const warnings: FlockError[] = [];
  const own = readOwn(state, state.name, warnings);
  const inherited = fromJson(state.inherited, { errors: "record" });
  const definition = settle(Object.hasOwn(own, BASE_KEY) ? layer(inherited, own) : own);
  Reflect.deleteProperty(definition, BASE_KEY);
  const page = pageOf(own) ?? {};
  if (!isRecord(page)) {
    warnings.push(
      new FlockError("syntax", "$page must be a map, with hints, charts or scenarios."),
    );
  }
  const notes = notesIn(state.text, state.name, own);
  return { state, definition, inherited, warnings, notes, page: isRecord(page) ? page : {} };
}
