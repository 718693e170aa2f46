import { useComputed, useValue } from "@flock-signals/bindings/react";
import type { Key } from "@flock-signals/core";
import { formatPath, parsePath } from "@flock-signals/core/paths";
import { createContext, useContext, useMemo, useState } from "react";
import { type Cell, readCell } from "../model/cell.ts";
import { matching } from "../model/search.ts";
import type { Keys } from "../model/tree.ts";
import type { Session } from "../session.ts";

export const SessionContext = createContext<Session | undefined>(undefined);

export function useSession(): Session {
  return useContext(SessionContext)!;
}

/** Components pass paths as strings, which compare by value, and parse them once. */
export function useKeys(path: string): Keys {
  return useMemo(() => parsePath(path), [path]);
}

export function below(keys: Keys, ...more: Key[]): string {
  return formatPath([...keys, ...more]);
}

export function useCell(keys: Keys): Cell {
  const { model } = useSession();
  return useComputed(() => readCell(model, keys), [model, keys]);
}

export function useIsSelected(path: string): boolean {
  const { view } = useSession();
  return useComputed(() => view.selected === path, [view, path]);
}

export function useNote(keys: Keys): string | undefined {
  const { file } = useSession();
  return useComputed(() => file.notes.value(keys), [file, keys]);
}

/** Keeps the first of a run of equal layouts, so that typing neither redraws nor searches again. */
export function useLayout<T>(find: (model: object, keys: Keys, saved: object) => T, keys: Keys): T {
  const { model, file } = useSession();
  const json = useComputed(
    () => JSON.stringify([find(model, keys, file.saved.value)]),
    [model, file, find, keys],
  );
  return useMemo(() => JSON.parse(json)[0], [json]);
}

/** The children of a place that the search box lets through. */
export function useMatching<K extends Key>(keys: Keys, children: readonly K[]): readonly K[] {
  const { model, view, file } = useSession();
  const query = useValue(view, "query");
  const notes = useComputed(() => file.notes.value, [file]);
  return useMemo(
    () => matching(model, keys, children, query, notes),
    [model, keys, children, query, notes],
  );
}

/** How many times a value has changed since it was first drawn. */
export function useChangeCount(value: string): number {
  const [seen, setSeen] = useState({ value, count: 0 });
  if (seen.value !== value) setSeen({ value, count: seen.count + 1 });
  return seen.count;
}
