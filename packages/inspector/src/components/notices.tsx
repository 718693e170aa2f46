// What has happened to the file that the user needs to know or decide.

import { useComputed, useValue } from "@flock-signals/bindings/react";
import { ABSENT, isTree, sourceOf } from "@flock-signals/core/internal";
import { formatPath, readPath } from "@flock-signals/core/paths";
import type { ReactNode } from "react";
import { plural, summarize } from "../model/text.ts";
import type { Session } from "../session.ts";
import { Button } from "./button.tsx";
import { nameOfChange, PlaceOf } from "./changes.tsx";
import { useSession, useStable } from "./hooks.ts";
import { usePaged } from "./paged.tsx";

function Version(props: { where: string; value: unknown; children: ReactNode }): ReactNode {
  const { where, value, children } = props;
  return (
    <div className="version">
      <span>
        <span className="quiet">{where}:</span>{" "}
        <strong>{value === ABSENT ? "removed" : summarize(value)}</strong>
      </span>
      {children}
    </div>
  );
}

function Conflicts(): ReactNode {
  const { file } = useSession();
  const conflicts = useComputed(() => file.conflicts.value, [file]);
  const [shown, more] = usePaged(conflicts, 20);
  if (conflicts.length === 0) return null;
  return (
    <section className="notice stack" aria-label="Conflicts">
      <p role="alert">
        <strong>{plural(conflicts.length, "value")} changed both here and in the file.</strong>{" "}
        Choose which to keep, then save.
      </p>
      <ul className="stack">
        {shown.map((change) => (
          <li key={`${change.id} ${nameOfChange(change)}`} className="conflict">
            <PlaceOf change={change} />
            <Version where="Here" value={change.after}>
              <Button
                aria-label={`Keep mine for ${nameOfChange(change)}`}
                onClick={() => file.settle([change], "page")}
              >
                Keep mine
              </Button>
            </Version>
            <Version where="In the file" value={change.before}>
              <Button
                aria-label={`Use the file's for ${nameOfChange(change)}`}
                onClick={() => file.settle([change], "file")}
              >
                Use the file's
              </Button>
            </Version>
          </li>
        ))}
      </ul>
      {conflicts.length > 1 && (
        <div className="actions">
          {more}
          <Button onClick={() => file.settle(conflicts, "page")}>Keep all mine</Button>
          <Button onClick={() => file.settle(conflicts, "file")}>Use all the file's</Button>
        </div>
      )}
    </section>
  );
}

function Failure({ title, children }: { title: string; children: ReactNode }): ReactNode {
  const { file } = useSession();
  const hasChanges = useComputed(() => file.changes.value.length > 0, [file]);
  return (
    <div className="notice failure actions">
      <p role="alert">
        <strong>{title}</strong> {children}
      </p>
      {hasChanges && <Button onClick={() => file.download()}>Download a copy</Button>}
    </div>
  );
}

function IgnoredInLink(): ReactNode {
  const { view } = useSession();
  const names = useValue(view, "ignoredInLink");
  if (names.length === 0) return null;
  const list = names.slice(0, 5).map((name) => name.slice(0, 40));
  return (
    <div className="notice actions">
      <p role="alert">
        <strong>{plural(names.length, "value")} in the link did not fit this model:</strong>{" "}
        {[...list, ...(names.length > list.length ? ["…"] : [])].join(", ")}. The model's own are
        shown instead.
      </p>
      <Button onClick={() => view.ignoredInLink.splice(0)}>Dismiss</Button>
    </div>
  );
}

function warningsAboutFile({ file, settings }: Session): string[] {
  const inSettings = settings.faults().map(({ keys, reason }) => {
    const { page } = file.document.value;
    const holder = readPath(page, keys.slice(0, -1));
    const line = isTree(holder) && sourceOf(holder, keys.at(-1)!)?.location.line;
    return `${line ? `${file.name}:${line}: ` : ""}${formatPath(["$page", ...keys])}: ${reason}`;
  });
  return [...file.document.value.warnings.map(({ message }) => message), ...inSettings];
}

export function Notices(): ReactNode {
  const session = useSession();
  const { file } = session;
  const { isConnected, unreadable, saveFailure } = useValue(file.status);
  const warnings = useStable(() => warningsAboutFile(session), [session]);
  return (
    <div className="notices">
      {!isConnected && (
        <Failure title="The server has stopped.">
          You can go on working here, and save once it runs again.
        </Failure>
      )}
      {unreadable && (
        <Failure title="The file cannot be read just now.">
          Your changes are kept, and can be saved once it is put right. <code>{unreadable}</code>
        </Failure>
      )}
      {saveFailure && <Failure title="Not saved.">{saveFailure}</Failure>}
      {warnings.length > 0 && (
        <details className="notice">
          <summary>{plural(warnings.length, "warning")} about the file</summary>
          <ul>
            {warnings.slice(0, 20).map((warning) => (
              <li key={warning}>{warning}</li>
            ))}
          </ul>
        </details>
      )}
      <IgnoredInLink />
      <Conflicts />
    </div>
  );
}
