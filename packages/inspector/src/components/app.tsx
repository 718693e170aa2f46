import { useValue } from "@flock-signals/bindings/react";
import { subscribe } from "@flock-signals/core";
import { type ReactNode, useEffect } from "react";
import { afterDrawing } from "../model/pause.ts";
import type { Session } from "../session.ts";
import { updateAddress } from "../sharing/built-page.ts";
import { linkFor } from "../sharing/link.ts";
import { ScenariosScreen } from "./experiments/scenarios-screen.tsx";
import { focusDetails, scrollToSelected } from "./focus.ts";
import { SessionContext } from "./hooks.ts";
import { Notices } from "./notices.tsx";
import { Panel } from "./panel.tsx";
import { PinnedResults } from "./pinned-results.tsx";
import { Sheet } from "./sheet.tsx";
import { Toolbar } from "./toolbar.tsx";

const OPENING_PAUSE = 200;

function shortcutFor(event: KeyboardEvent, session: Session): (() => unknown) | undefined {
  const { view, file, editor } = session;
  if (event.key === "F2") {
    return () => {
      Object.assign(view, { screen: "model", tab: "details", folded: false });
      focusDetails();
    };
  }
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return undefined;
  const key = event.key.toLowerCase();
  if (key === "s") return () => (file.isReadOnly ? file.download() : file.save());
  // The browser's own search would miss the rows that are not drawn.
  if (key === "f") return () => document.querySelector<HTMLElement>(".search")?.focus();
  // Text that has not reached the model is undone by the browser.
  if ((event.target as Element).matches(".search, .entry, .formula[data-edited=true]"))
    return undefined;
  if (key === "y" || (key === "z" && event.shiftKey)) return editor.history.redo;
  return key === "z" ? editor.history.undo : undefined;
}

export function App({ session }: { session: Session }): ReactNode {
  const screen = useValue(session.view, "screen");
  useEffect(() => {
    const listening = new AbortController();
    function onKeyDown(event: KeyboardEvent): void {
      const action = shortcutFor(event, session);
      if (action) event.preventDefault();
      action?.();
    }
    function onLeave(event: Event): void {
      const { file } = session;
      // The address of a built page keeps its inputs.
      if (file.isBuilt) updateAddress(session);
      const unkept = file.isBuilt ? linkFor(session).leftOut : file.changes.value.length;
      if (unkept > 0) event.preventDefault();
    }
    addEventListener("keydown", onKeyDown, { signal: listening.signal });
    addEventListener("beforeunload", onLeave, { signal: listening.signal });
    return () => listening.abort();
  }, [session]);

  useEffect(
    () => afterDrawing(OPENING_PAUSE, () => Object.assign(session.view, { isOpening: false })),
    [session],
  );

  // Unfolding the panel can cover the selected value, as well as selecting another can.
  useEffect(() => subscribe(session.view, "selected", scrollToSelected), [session]);
  useEffect(() => subscribe(session.view, "folded", scrollToSelected), [session]);

  return (
    <SessionContext value={session}>
      <div className="app">
        <Toolbar />
        <Notices />
        <PinnedResults />
        <div className="workspace">
          {screen === "model" ? (
            <>
              <Sheet />
              <Panel />
            </>
          ) : (
            <ScenariosScreen />
          )}
        </div>
      </div>
    </SessionContext>
  );
}

/** Stands in for the page until there is a model to show. */
export function Splash({ title, children }: { title: string; children?: ReactNode }): ReactNode {
  return (
    <main className="splash stack">
      <h1 className="reading">{title}</h1>
      {children}
    </main>
  );
}
