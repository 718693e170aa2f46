// On a narrow screen the results are below the inputs, so the main ones are repeated at the top.

import { useComputed } from "@flock-signals/bindings/react";
import { type ReactNode, useEffect, useRef, useSyncExternalStore } from "react";
import { mainResults } from "../experiments/places.ts";
import { readCell } from "../model/cell.ts";
import { showAs } from "../model/format.ts";
import { useHint, useKeys, useNameAmong, useSession, useStable } from "./hooks.ts";

const MAX_PINNED = 3;
/** Below this, the inputs and the results no longer fit side by side. */
const NARROW = matchMedia("(width < 720px)");

/** While a scenario is being edited, the result is that scenario's. */
function Pinned({ path, paths }: { path: string; paths: readonly string[] }): ReactNode {
  const keys = useKeys(path);
  const { model, view, scenarios } = useSession();
  const { value, error } = useComputed(() => {
    const isComparing = view.screen === "scenarios";
    const scenario = isComparing
      ? scenarios.value.find(({ index }) => index === view.scenario)
      : undefined;
    return readCell(scenario?.model ?? model, keys);
  }, [model, view, scenarios, keys]);
  const [name, hint] = [useNameAmong(keys, paths), useHint(keys)];
  return (
    <div>
      <dt className="quiet clipped">{name}</dt>
      <dd className="clipped">{error ? "Error" : showAs(value, hint)}</dd>
    </div>
  );
}

function useIsNarrow(): boolean {
  return useSyncExternalStore(
    (onChange) => {
      NARROW.addEventListener("change", onChange);
      return () => NARROW.removeEventListener("change", onChange);
    },
    () => NARROW.matches,
  );
}

function Strip(): ReactNode {
  const { model, settings } = useSession();
  const paths = useStable(
    () => mainResults(model, settings).slice(0, MAX_PINNED),
    [model, settings],
  );
  const strip = useRef<HTMLElement>(null);

  // Safari makes room for its keyboard by pushing the top of the page out of sight.
  useEffect(() => {
    function follow(): void {
      const element = strip.current;
      const hidden = element && visualViewport!.offsetTop - element.offsetTop;
      if (element) element.style.translate = `0 ${Math.max(hidden!, 0)}px`;
    }
    const listening = new AbortController();
    for (const event of ["scroll", "resize"]) {
      visualViewport?.addEventListener(event, follow, { signal: listening.signal });
    }
    return () => listening.abort();
  }, []);

  if (paths.length === 0) return null;
  return (
    <section ref={strip} className="pinned" aria-label="At a glance">
      <dl>
        {paths.map((path) => (
          <Pinned key={path} path={path} paths={paths} />
        ))}
      </dl>
    </section>
  );
}

export function PinnedResults(): ReactNode {
  return useIsNarrow() && <Strip />;
}
