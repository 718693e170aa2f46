// What a browser tells us: that the page may be closing, or that another tab may have stored something.
import type { PersistStorage } from "./options.ts";

export interface Page {
  /** Tells the other tabs of a write. */
  announce(): void;
  close(): void;
}

export function watchPage(
  storage: PersistStorage,
  key: string,
  on: { hide(): void; news(): void },
): Page {
  const { document, window = globalThis } = globalThis as Partial<typeof globalThis>;
  const removers: (() => void)[] = [];
  function listen(target: EventTarget | undefined, type: string, hear: (event: Event) => void) {
    target?.addEventListener?.(type, hear);
    removers.push(() => target?.removeEventListener?.(type, hear));
  }

  listen(window, "pagehide", on.hide);
  listen(document, "visibilitychange", () =>
    document!.visibilityState === "hidden" ? on.hide() : on.news(),
  );
  // A page that comes back from the browser's cache has missed the events in between.
  listen(window, "pageshow", on.news);
  listen(window, "storage", (event) => (event as StorageEvent).key === key && on.news());

  // Only Web Storage has an event of its own. On a server, a channel would keep the process alive.
  const isWebStorage = typeof Storage === "function" && storage instanceof Storage;
  const needsChannel = document && !isWebStorage && typeof BroadcastChannel === "function";
  const channel = needsChannel ? new BroadcastChannel(`flock-signals/persist ${key}`) : undefined;
  (channel as { unref?(): void } | undefined)?.unref?.();
  listen(channel, "message", on.news);

  return {
    announce: () => channel?.postMessage(0),
    close() {
      for (const remove of removers) remove();
      channel?.close();
    },
  };
}
