// The frame of a file: the top-level keys that are about the file, and are no part of the model.
import { FORMAT_KEY, type Saved, type SavedMap, usesFormat2 } from "./format.ts";

/** In format 2, holds the data of the inspector's page. A save keeps it, and it is not inherited. */
export const PAGE_KEY = "$page";
/** In format 2, holds a model that cannot share one map with the frame, such as a list. */
export const DATA_KEY = "$data";

export interface Frame {
  /** The number that the file states, if it states one. */
  readonly format?: number | undefined;
  readonly page?: Saved;
}

const pages = new WeakMap<object, unknown>();

/** What a text had under `$page`, if anything. It takes the very object that the reader gave. */
export function pageOf(definition: object): unknown {
  return pages.get(definition);
}

export function withPage<T extends object>(definition: T, page: unknown): T {
  if (page !== undefined) pages.set(definition, page);
  return definition;
}

/** The frame of a new file. It states no format unless it must, so that older releases open it. */
export function frameFor(model: Saved, page: Saved): Frame {
  return page !== undefined || usesFormat2(model) ? { format: 2, page } : {};
}

/** A top-level map with the format's number before its keys, and the page's data after them. */
export function inFrame(content: SavedMap, { format, page }: Frame): SavedMap {
  if (format === undefined) return content;
  return { [FORMAT_KEY]: format, ...content, ...(page !== undefined && { [PAGE_KEY]: page }) };
}
