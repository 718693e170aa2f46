// The frame of a file: the top-level keys that are about the file, and are no part of the model.
import { Marker } from "@flock-signals/core/internal";
import { FORMAT_KEY, isMap, type Saved, type SavedMap, usesFormat2 } from "./format.ts";

/** In format 2, holds what the inspector's page keeps in a file. */
export const PAGE_KEY = "$page";
/** In format 2, holds a model that cannot share one map with the frame, such as a list. */
export const DATA_KEY = "$data";

export interface Frame {
  /** The number that the file states, if it states one. */
  readonly format?: number | undefined;
  readonly page?: Saved;
}

const pages = new WeakMap<object, unknown>();

/** What the text of a definition had under `$page`, if anything. */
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

/** Whether a model can be written in the same map as the keys of a format 2 frame. */
export function sharesMapWithFrame(model: Saved): model is SavedMap {
  if (!isMap(model) || Object.hasOwn(model, FORMAT_KEY) || Object.hasOwn(model, PAGE_KEY)) {
    return false;
  }
  return !Object.hasOwn(model, DATA_KEY) || Object.keys(model).length > 1;
}

/** A top-level map with the format's number before its keys, and the page's data after them. */
export function inFrame(content: SavedMap, { format, page }: Frame): SavedMap {
  if (format === undefined) return content;
  return { [FORMAT_KEY]: format, ...content, ...(page !== undefined && { [PAGE_KEY]: page }) };
}

/** All that a YAML file holds. Its tags need no number, so a list is framed only for `$page`. */
export function toYamlTree(model: Saved, frame: Frame): Saved {
  if (frame.format === 2 && sharesMapWithFrame(model)) return inFrame(model, frame);
  if (frame.page !== undefined) return inFrame({ [DATA_KEY]: model }, frame);
  if (!isMap(model)) return model;
  // Only under this tag is the key data, and not the format's number.
  if (Object.hasOwn(model, FORMAT_KEY)) return new Marker("data", model);
  return frame.format === 1 ? inFrame(model, frame) : model;
}
