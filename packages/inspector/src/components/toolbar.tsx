import { useComputed, useField, useValue } from "@flock-signals/bindings/react";
import { type ReactNode, useEffect } from "react";
import { plural } from "../model/text.ts";
import type { Session } from "../session.ts";
import { Button } from "./button.tsx";
import { useSession } from "./hooks.ts";
import { Icon } from "./icon.tsx";

function statusOf({ file }: Session): string {
  const count = file.changes.value.length;
  if (file.status.isSaving) return "Saving…";
  if (count > 0) return plural(count, "unsaved change");
  if (file.status.unreadable) return "Showing the last good version";
  return { opened: "No changes", saved: "Saved", reloaded: "Updated from the file" }[
    file.status.last
  ];
}

export function Toolbar(): ReactNode {
  const session = useSession();
  const { view, file } = session;
  const { history } = session.editor;
  const [query, setQuery] = useField(view, "query");
  const status = useComputed(() => statusOf(session), [session]);
  const canUndo = useValue(history, "canUndo");
  const canRedo = useValue(history, "canRedo");
  const canSave = useComputed(() => file.canSave, [file]);
  const hasChanges = useComputed(() => file.changes.value.length > 0, [file]);
  useEffect(() => {
    document.title = `${hasChanges ? "• " : ""}${file.name}`;
  }, [hasChanges, file]);

  return (
    <header className="toolbar">
      <div className="title">
        <h1 className="clipped">{file.name}</h1>
        <output className="quiet">{status}</output>
      </div>
      <input
        type="search"
        className="search"
        aria-label="Search"
        placeholder="Search"
        value={query}
        onChange={(event) => setQuery(event.target.value)}
      />
      <Button aria-label="Undo" title="Ctrl+Z" disabled={!canUndo} onClick={history.undo}>
        <Icon name="undo" />
        <span className="wordy">Undo</span>
      </Button>
      <Button aria-label="Redo" title="Ctrl+Shift+Z" disabled={!canRedo} onClick={history.redo}>
        <Icon name="redo" />
        <span className="wordy">Redo</span>
      </Button>
      {file.isReadOnly ? (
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
