// The keys that feed one key, and those that it feeds, in the form that the inspector draws.

import { keysReadBy, rulesReading, type Search } from "@flock-signals/core/inspection";
import type { Inspected, Selection } from "./inspected.ts";
import { isRule, type Place } from "./values.ts";

/** Spelling a path takes time, so of many neighbours only those at the two ends are offered. */
const MOST_NAMED = 12;

export interface Neighbourhood {
  readonly center: string;
  readonly sources: readonly string[];
  readonly readers: readonly string[];
  /** The key that each label stands for. */
  readonly places: ReadonlyMap<string, Selection>;
  /** How many neighbours have no label. */
  readonly unnamed: { readonly sources: number; readonly readers: number };
}

export function* neighbourhoodOf(
  selection: Selection,
  models: readonly Inspected[],
): Search<Neighbourhood> {
  const places = new Map<string, Selection>();
  function label(place: Place): string {
    const home = [selection.model, ...models].find((model) => model.contains(place.node));
    const model = home ?? selection.model;
    const prefix = home === selection.model ? "" : `${home?.name ?? "outside"}: `;
    const text = prefix + model.pathOf(place);
    places.set(text, { ...place, model });
    return text;
  }
  const ends = (all: readonly Place[]): readonly Place[] =>
    all.length > 2 * MOST_NAMED ? [...all.slice(0, MOST_NAMED), ...all.slice(-MOST_NAMED)] : all;
  const allSources = isRule(selection) ? yield* keysReadBy(selection) : [];
  const allReaders = yield* rulesReading(
    selection,
    models.map(({ node }) => node),
  );
  const sources = ends(allSources).map(label);
  const readers = ends(allReaders).map(label);
  const center = selection.model.pathOf(selection);
  return {
    center,
    sources,
    readers,
    places: places.set(center, selection),
    unnamed: {
      sources: allSources.length - sources.length,
      readers: allReaders.length - readers.length,
    },
  };
}
