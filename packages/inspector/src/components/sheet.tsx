// The model laid out as cards: fields for single values, and tables for lists.
import { useValue } from "@flock-signals/bindings/react";
import { memo, type ReactNode } from "react";
import { groupAt, tableAt } from "../model/layout.ts";
import type { Keys } from "../model/tree.ts";
import { Card } from "./card.tsx";
import { Charts } from "./charts/chart-card.tsx";
import { Field } from "./field.tsx";
import { below, useKeys, useLayout, useMatching, useNote, useSession } from "./hooks.ts";
import { NewKey } from "./names.tsx";
import { usePaged } from "./paged.tsx";
import { Contents } from "./share.tsx";
import { Table } from "./tables/table.tsx";

/** A formula such as `parent` makes a group that holds itself, so the nesting has to end. */
const MAX_DEPTH = 6;

interface Children {
  keys: Keys;
  names: readonly string[];
}

function Fields({ keys, names }: Children): ReactNode {
  const [shown, more] = usePaged(names, 200);
  return (
    <>
      {shown.map((name) => (
        <Field key={name} path={below(keys, name)} />
      ))}
      {more}
    </>
  );
}

function Collections({ keys, names, depth }: Children & { depth: number }): ReactNode {
  const [shown, more] = usePaged(names, 50);
  // As a field, a group is a button that opens it in the panel.
  if (depth > MAX_DEPTH) return <Fields keys={keys} names={names} />;
  return (
    <>
      {shown.map((name) => (
        <Collection key={name} path={below(keys, name)} depth={depth} />
      ))}
      {more}
    </>
  );
}

function Group({ path, depth }: { path: string; depth: number }): ReactNode {
  const keys = useKeys(path);
  const layout = useLayout(groupAt, keys);
  const fields = useMatching(keys, layout.fields);
  const collections = useMatching(keys, layout.collections);
  return (
    <Card path={path} wide={layout.collections.length > 0}>
      <Fields keys={keys} names={fields} />
      <Collections keys={keys} names={collections} depth={depth + 1} />
      {layout.fields.length + layout.collections.length === 0 && <p className="quiet">Empty.</p>}
    </Card>
  );
}

export const Collection = memo(function Collection(props: { path: string; depth?: number }) {
  const { path, depth = 0 } = props;
  const table = useLayout(tableAt, useKeys(path));
  return table ? <Table path={path} layout={table} /> : <Group path={path} depth={depth} />;
});

function TopLevel(): ReactNode {
  const { view } = useSession();
  const query = useValue(view, "query").trim();
  const keys = useKeys("");
  const layout = useLayout(groupAt, keys);
  const inputs = useMatching(keys, layout.inputs);
  const results = useMatching(keys, layout.results);
  const collections = useMatching(keys, layout.collections);
  if (inputs.length + results.length + collections.length === 0) {
    const text = query ? `Nothing matches “${query}”.` : "This file has no values yet.";
    return <output className="quiet">{text}</output>;
  }
  const card = (title: string, names: readonly string[]): ReactNode =>
    names.length > 0 && (
      <Card path="" title={title}>
        <Fields keys={keys} names={names} />
      </Card>
    );
  // Small groups go beside each other, so that the results are in sight while inputs are edited.
  const summaries = collections.filter((name) => layout.summaries.includes(name));
  const hasResults = results.length + summaries.length > 0;
  const beside = new Set(hasResults ? layout.small : []);
  const near = collections.filter((name) => beside.has(name) && !summaries.includes(name));
  return (
    <>
      {inputs.length + near.length > 0 && (
        <div className="cards">
          {card("Inputs", inputs)}
          <Collections keys={keys} names={near} depth={0} />
        </div>
      )}
      {hasResults && (
        <div className="results">
          <div className="cards">
            {card("Results", results)}
            <Collections keys={keys} names={summaries} depth={0} />
            {!query && <Charts end={1} />}
          </div>
        </div>
      )}
      {!query && <Charts start={hasResults ? 1 : 0} />}
      <Collections keys={keys} names={collections.filter((name) => !beside.has(name))} depth={0} />
    </>
  );
}

export function Sheet(): ReactNode {
  const { model } = useSession();
  const note = useNote(useKeys(""));
  return (
    <main>
      {note && <p className="introduction quiet">{note}</p>}
      <div className="cards">
        {Array.isArray(model) ? (
          <>
            <Charts />
            <Collection path="" />
          </>
        ) : (
          <TopLevel />
        )}
      </div>
      <footer className="stack">
        {!Array.isArray(model) && <NewKey holder="" />}
        <Contents />
      </footer>
    </main>
  );
}
