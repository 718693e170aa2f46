import { useComputed } from "@flock-signals/bindings/react";
import { type ReactNode, useEffect } from "react";
import { plural } from "../model/text.ts";
import type { Session } from "../session.ts";
import { Button } from "./button.tsx";
import { useSession, useView } from "./hooks.ts";
import { Icon } from "./icon.tsx";
import { Share } from "./share.tsx";

function statusOf({ file }: Session): string {
  const count = file.changes.value.length;
  if (file.status.isSaving) return "Saving…";
  if (count > 0) return plural(count, file.isBuilt ? "change" : "unsaved change");
  if (file.status.unreadable) return "Showing the last good version";
  return { opened: "No changes", saved: "Saved", reloaded: "Updated from the file" }[
    file.status.last
  ];
}

export function Toolbar(): ReactNode {
  const session = useSession();
  const { file, settings } = session;
  const title = useComputed(() => settings.title.value ?? file.name, [settings, file]);
  const [screen, setScreen] = useView("screen");
  const scenarioCount = useComputed(() => settings.scenarios.value.length, [settings]);
  const { history } = session.editor;
  const [query, setQuery] = useView("query");
  const status = useComputed(() => statusOf(session), [session]);
  const canUndo = useComputed(() => history.canUndo.value, [history]);
  const canRedo = useComputed(() => history.canRedo.value, [history]);
  const canSave = useComputed(() => file.canSave, [file]);
  const hasChanges = useComputed(() => file.changes.value.length > 0, [file]);
  useEffect(() => {
    document.title = `${hasChanges ? "• " : ""}${title}`;
  }, [hasChanges, title]);

  return (
    <header className="toolbar">
      <div className="title">
        <h1 className="clipped" title={file.name}>
          {title}
        </h1>
        <output className="quiet">{status}</output>
      </div>
      <div className="screens">
        <Button aria-pressed={screen === "model"} onClick={() => setScreen("model")}>
          Model
        </Button>
        <Button aria-pressed={screen === "scenarios"} onClick={() => setScreen("scenarios")}>
          Scenarios {scenarioCount > 0 && <span className="count">{scenarioCount}</span>}
        </Button>
      </div>
      <input
        type="search"
        className="search"
        aria-label="Search"
        placeholder="Search"
        value={query}
        onChange={(event) => {
          setQuery(event.target.value);
          setScreen("model");
        }}
      />
      <Button aria-label="Undo" title="Ctrl+Z" disabled={!canUndo} onClick={history.undo}>
        <Icon name="undo" />
        <span className="wordy">Undo</span>
      </Button>
      <Button aria-label="Redo" title="Ctrl+Shift+Z" disabled={!canRedo} onClick={history.redo}>
        <Icon name="redo" />
        <span className="wordy">Redo</span>
      </Button>
      {file.isBuilt ? (
        <Share />
      ) : file.isReadOnly ? (
        <Button className="button primary" onClick={() => file.download()}>
          Download as YAML
        </Button>
      ) : (
        <Button
          className="button primary"
          title="Ctrl+S"
          disabled={!canSave}
          onClick={() => file.save()}
        >
          Save
        </Button>
      )}
    </header>
  );
}
