import { useComputed } from "@flock-signals/bindings/react";
import { formatPath, parsePath } from "@flock-signals/core/paths";
import type { KeyboardEvent, ReactNode } from "react";
import { explainError } from "../model/text.ts";
import type { Tab } from "../session.ts";
import { Button, classes } from "./button.tsx";
import { Changes, Jump } from "./changes.tsx";
import { Complaint } from "./complaint.tsx";
import { Details } from "./details.tsx";
import { focusSelected } from "./focus.ts";
import { useSession, useView } from "./hooks.ts";
import { Icon } from "./icon.tsx";
import { usePaged } from "./paged.tsx";

function Problems(): ReactNode {
  const session = useSession();
  const problems = useComputed(() => session.problems.value, [session]);
  const [shown, more] = usePaged(problems, 50);
  if (problems.length === 0) return <p className="quiet">Every value can be calculated.</p>;
  return (
    <section className="stack" aria-label="What cannot be calculated">
      <h3>What cannot be calculated</h3>
      <ul className="entries">
        {shown.map(({ keys, error }) => (
          <li key={formatPath(keys)}>
            <div>
              <Jump keys={keys} />
              <Complaint text={explainError(error, keys)} />
            </div>
          </li>
        ))}
      </ul>
      {more}
    </section>
  );
}

function Warnings(): ReactNode {
  const session = useSession();
  const warnings = useComputed(() => [...session.warnings.value], [session]);
  const [shown, more] = usePaged(warnings, 50);
  if (warnings.length === 0) return null;
  return (
    <section className="stack" aria-label="What may be a slip">
      <h3>What may be a slip</h3>
      <ul className="entries">
        {shown.map(([path, reason]) => (
          <li key={path}>
            <div>
              <Jump keys={parsePath(path)} />
              <p className="warning">{reason}</p>
            </div>
          </li>
        ))}
      </ul>
      {more}
    </section>
  );
}

const CONTENTS = {
  details: <Details />,
  changes: <Changes />,
  problems: (
    <>
      <Problems />
      <Warnings />
    </>
  ),
};

/** Beside the values, or on a narrow screen below them, where it can be folded away. */
export function Panel(): ReactNode {
  const { view, file, problems, warnings } = useSession();
  const [tab, setTab] = useView("tab");
  const [folded, setFolded] = useView("folded");
  const changeCount = useComputed(() => file.changes.value.length, [file]);
  const problemCount = useComputed(
    () => (view.isOpening ? 0 : problems.value.length),
    [view, problems],
  );
  const warningCount = useComputed(() => warnings.value.size, [warnings]);

  const tabButton = (name: Tab, title: string, count = 0): ReactNode => (
    <Button
      className="tab"
      aria-current={tab === name}
      onClick={() => {
        setTab(name);
        setFolded(false);
      }}
    >
      {title}{" "}
      {count > 0 && (
        <span
          className={classes(
            "count",
            name === "problems" && (problemCount > 0 ? "bad" : "warning"),
          )}
        >
          {count.toLocaleString("en-US")}
        </span>
      )}
    </Button>
  );

  function onKeyDown({ key, target }: KeyboardEvent): void {
    if (key === "Escape" && !(target as Element).closest("dialog")) focusSelected();
  }

  return (
    <aside className={classes("panel", folded && "folded")} onKeyDown={onKeyDown}>
      <nav aria-label="Panel">
        {tabButton("details", "Details")}
        {tabButton("changes", "Changes", changeCount)}
        {tabButton("problems", "Problems", problemCount + warningCount)}
        <Button
          className="button square fold"
          aria-label={folded ? "Show the panel" : "Hide the panel"}
          aria-expanded={!folded}
          onClick={() => setFolded(!folded)}
        >
          <Icon name="down" />
        </Button>
      </nav>
      <div key={tab} className="content stack">
        {CONTENTS[tab]}
      </div>
    </aside>
  );
}
