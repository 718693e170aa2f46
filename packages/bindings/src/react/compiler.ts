// The React Compiler caches each part of a render until a prop or a state changes. It takes
// `order.total` for a constant, so a compiled observer would show its first value for ever. While an
// observer renders, this file hands out those caches, and empties any that holds outdated work.
// React has no public way to do so. Where its dispatcher is not found, the caches are left alone.

import * as React from "react";
import { type Reads, recordReads } from "./reads.ts";

interface Dispatcher {
  use(usable: unknown): unknown;
  useMemoCache?(size: number): unknown[];
}

const INTERNALS = "__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE";
const EMPTY_SLOT = Symbol.for("react.memo_cache_sentinel");

/** For each slot of a cache, the reads of the render that filled it. They are kept in an extra slot. */
type Fillers = readonly (Reads | undefined)[];

function fillersOf(cache: unknown[]): Fillers {
  const last = cache.at(-1);
  return last === EMPTY_SLOT ? [] : (last as Fillers);
}

/** Calls `render`, and shows `onCache` each cache before the compiled code gets it. */
function withCaches<T>(render: () => T, onCache: (cache: unknown[]) => void): T {
  const internals = Reflect.get(React, INTERNALS) as { H: Dispatcher | null } | undefined;
  if (!internals?.H?.useMemoCache) return render();
  let original: Dispatcher;
  let replacement: Dispatcher | undefined;
  const overrides: Dispatcher = {
    useMemoCache(size) {
      const cache = original.useMemoCache!(size + 1);
      onCache(cache);
      return cache;
    },
    use(usable) {
      const value = original.use(usable);
      // React may have switched to another dispatcher.
      if (internals!.H !== replacement) install();
      return value;
    },
  };
  function install(): void {
    original = internals!.H!;
    replacement = internals!.H = { ...original, ...overrides };
  }
  install();
  try {
    return render();
  } finally {
    if (internals.H === replacement) internals.H = original!;
  }
}

/** Renders, and gives all the reads that the result rests on: its own, and those of cached parts. */
export function recordRender<T>(render: () => T): [result: T, reads: Reads[]] {
  const caches: [cache: unknown[], before: unknown[]][] = [];
  const [result, own] = recordReads(() =>
    withCaches(render, (cache) => {
      if (fillersOf(cache).some((reads) => reads?.changed.peek())) cache.fill(EMPTY_SLOT);
      caches.push([cache, [...cache]]);
    }),
  );
  const all = new Set([own]);
  for (const [cache, before] of caches) {
    const earlier = fillersOf(before);
    const fillers = before
      .slice(0, -1)
      .map((value, slot) => (Object.is(value, cache[slot]) ? earlier[slot] : own));
    cache[fillers.length] = fillers;
    for (const reads of fillers) if (reads) all.add(reads);
  }
  return [result, [...all]];
}
