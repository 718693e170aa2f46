import { useComputed, useValue } from "@flock-signals/bindings/react";
import type { Key } from "@flock-signals/core";
import { formatPath, parsePath } from "@flock-signals/core/paths";
import { createContext, type DependencyList, useContext, useMemo, useState } from "react";
import { type Cell, readCell } from "../model/cell.ts";
import { matching } from "../model/search.ts";
import type { Keys } from "../model/tree.ts";
import type { Session, View } from "../session.ts";
import type { Hint } from "../settings/schema.ts";

export const SessionContext = createContext<Session | undefined>(undefined);

export function useSession(): Session {
  return useContext(SessionContext)!;
}

/** Like `useField`, which would have every snapshot of the model take notes for writing it back. */
export function useView<K extends keyof View>(key: K): [View[K], (value: View[K]) => void] {
  const { view } = useSession();
  return [
    useValue(view, key as never) as View[K],
    (value) => Object.assign(view, { [key]: value }),
  ];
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

export function useHint(keys: Keys): Hint {
  const { settings } = useSession();
  return useComputed(() => settings.hintAt(keys), [settings, keys]);
}

/** A place by its labels. With `from` as -1, only the last of them. */
export function useName(keys: Keys, from = 0): string {
  const { settings } = useSession();
  return useComputed(() => settings.nameOf(keys, from), [settings, keys, from]);
}

export function useNameAmong(keys: Keys, paths: readonly string[]): string {
  const { settings } = useSession();
  return useComputed(() => settings.nameAmong(keys, paths), [settings, keys, paths]);
}

export function useWarning(path: string): string | undefined {
  const { warnings } = useSession();
  return useComputed(() => warnings.value.get(path), [warnings, path]);
}

/** Like `useComputed` for plain data, but it keeps the first of a run of equal results. */
export function useStable<T>(calculate: () => T, deps: DependencyList): T {
  const json = useComputed(() => JSON.stringify([calculate()]), deps);
  return useMemo(() => JSON.parse(json)[0] ?? undefined, [json]);
}

/** Typing leaves a layout as it is, and so neither redraws nor searches again. */
export function useLayout<T>(find: (session: Session, keys: Keys) => T, keys: Keys): T {
  const session = useSession();
  return useStable(() => find(session, keys), [session, find, keys]);
}

/** The children of a place that the search box lets through. */
export function useMatching<K extends Key>(keys: Keys, children: readonly K[]): readonly K[] {
  const { model, view, file, settings } = useSession();
  const query = useValue(view, "query");
  const notes = useComputed(() => {
    const noteAt = file.notes.value;
    return (at: Keys) => `${settings.hintAt(at).label ?? ""}\n${noteAt(at) ?? ""}`;
  }, [file, settings]);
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
