// What has happened to the file that the user needs to know or decide.

import { useComputed, useValue } from "@flock-signals/bindings/react";
import { ABSENT } from "@flock-signals/core/internal";
import { formatPath } from "@flock-signals/core/paths";
import type { ReactNode } from "react";
import { nameOf, plural, summarize } from "../model/text.ts";
import { Button } from "./button.tsx";
import { Jump } from "./changes.tsx";
import { useSession } from "./hooks.ts";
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
          <li key={`${change.id} ${formatPath(change.keys)}`} className="conflict">
            <Jump keys={change.keys} />
            <Version where="Here" value={change.after}>
              <Button
                aria-label={`Keep mine for ${nameOf(change.keys)}`}
                onClick={() => file.settle([change], "page")}
              >
                Keep mine
              </Button>
            </Version>
            <Version where="In the file" value={change.before}>
              <Button
                aria-label={`Use the file's for ${nameOf(change.keys)}`}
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

export function Notices(): ReactNode {
  const { file } = useSession();
  const { isConnected, unreadable, saveFailure } = useValue(file.status);
  const warnings = useComputed(() => file.warnings.value, [file]);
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
      <Conflicts />
    </div>
  );
}
