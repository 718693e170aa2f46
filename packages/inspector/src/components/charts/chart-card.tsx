import { useComputed } from "@flock-signals/bindings/react";
import { type ReactNode, useState } from "react";
import { type Line, lineOf, pointsOf } from "../../experiments/series.ts";
import { columnsAt, tableAt } from "../../model/layout.ts";
import type { Keys } from "../../model/tree.ts";
import type { Session } from "../../session.ts";
import type { Chart } from "../../settings/schema.ts";
import { Button } from "../button.tsx";
import { Choice } from "../entry.tsx";
import { focusFirst } from "../focus.ts";
import { useKeys, useLayout, useSession, useView } from "../hooks.ts";
import { Plot, type Series } from "./plot.tsx";

function columnsOf(
  session: Session,
  table: Keys,
): { name: string; title: string; isNumeric: boolean }[] {
  const layout = tableAt(session, table);
  return (layout ? columnsAt(session, table, layout) : []).map(
    ({ keys: [name = "value"], title, isNumeric }) => ({ name: `${name}`, title, isNumeric }),
  );
}

function ChartForm({ chart }: { chart: Chart }): ReactNode {
  const { editor, settings, view } = useSession();
  const columns = useLayout(columnsOf, useKeys(chart.table));
  const set = (keys: Keys, value: unknown): void =>
    editor.history.step(() => settings.write(["charts", chart.index, ...keys], value));
  const toggled = (name: string): string[] =>
    chart.y.includes(name) ? chart.y.filter((it) => it !== name) : [...chart.y, name];
  return (
    <div className="form">
      <Choice
        label="Type"
        value={chart.type}
        onChange={({ target }) => set(["type"], target.value)}
      >
        <option value="line">Line</option>
        <option value="bar">Bar</option>
      </Choice>
      <Choice
        label="Along the bottom"
        value={chart.x ?? ""}
        onChange={({ target }) => set(["x"], target.value || undefined)}
      >
        <option value="">The row</option>
        {columns.map(({ name, title }) => (
          <option key={name} value={name}>
            {title}
          </option>
        ))}
      </Choice>
      <Button
        onClick={() => {
          set([], undefined);
          view.editedChart = null;
          focusFirst("main .card footer .button");
        }}
      >
        Remove chart
      </Button>
      <fieldset className="actions" aria-label="Columns to draw">
        {columns
          .filter(({ isNumeric }) => isNumeric)
          .map(({ name, title }) => (
            <label key={name} className="option">
              <input
                type="checkbox"
                className="check"
                checked={chart.y.includes(name)}
                disabled={toggled(name).length === 0}
                onChange={() => set(["y"], toggled(name))}
              />
              {title}
            </label>
          ))}
      </fieldset>
    </div>
  );
}

/** With `compares`, it draws one column for each scenario. Otherwise, each column of the base. */
function ChartCard({ chart, compares }: { chart: Chart; compares: boolean }): ReactNode {
  const session = useSession();
  const { model, settings } = session;
  const table = useKeys(chart.table);
  const [edited, setEdited] = useView("editedChart");
  const [picked, setPicked] = useState("");
  const compared = chart.y.includes(picked) ? picked : chart.y[0]!;

  const drawn = useComputed(() => {
    const about = (name: string): Series => {
      const format = settings.hintAt([...table, 0, name]);
      return { name: format.label ?? name, format };
    };
    const sources = compares
      ? [{ name: "Base", model }, ...session.scenarios.value].map((it) => ({
          ...about(compared),
          name: it.name,
          model: it.model,
          y: compared,
        }))
      : chart.y.map((y) => ({ ...about(y), model, y }));
    const lines = sources.map((source) => lineOf(source.model, table, chart.x, source.y));
    const isLine = (line: Line | string): line is Line => typeof line !== "string";
    return {
      columns: chart.y.map((name) => ({ key: name, label: about(name).name })),
      failure: lines.some(isLine) ? undefined : (lines[0] as string),
      gaps: sources.flatMap(({ name }, index) =>
        isLine(lines[index]!) ? [] : `${name} cannot be drawn: ${lines[index]}`,
      ),
      x: chart.x === undefined ? { name: "row", format: {} } : about(chart.x),
      series: sources,
      points: pointsOf(
        lines.map((line) => (isLine(line) ? line : { xs: [], ys: [] })),
        chart.type,
      ),
    };
  }, [session, chart, table, compares, compared]);

  const { columns, failure, gaps, x, series, points } = drawn;
  const names = columns
    .filter(({ key }) => !compares || key === compared)
    .map(({ label }) => label);
  const title = compares && columns.length > 1 ? names[0]! : (chart.title ?? names.join(", "));
  const isEdited = edited === chart.index && !compares;
  return (
    <section className="card chart" aria-label={`Chart: ${title}`}>
      <header>
        <div>
          <h2>{title}</h2>
        </div>
        {compares && columns.length > 1 && (
          <select
            className="input"
            aria-label="Column to compare"
            value={compared}
            onChange={({ target }) => setPicked(target.value)}
          >
            {columns.map(({ key, label }) => (
              <option key={key} value={key}>
                {label}
              </option>
            ))}
          </select>
        )}
        {!compares && (
          <Button
            className="link"
            aria-label={`Edit the chart ${title}`}
            aria-expanded={isEdited}
            onClick={() => setEdited(isEdited ? null : chart.index)}
          >
            {isEdited ? "Done" : "Edit"}
          </Button>
        )}
      </header>
      {isEdited && <ChartForm chart={chart} />}
      {failure ? (
        <p className="warning">This cannot be drawn: {failure}</p>
      ) : points.xs.length === 0 ? (
        <p className="quiet">The table has no rows.</p>
      ) : (
        <Plot title={title} type={chart.type} points={points} x={x} series={series} />
      )}
      {!failure && gaps.length > 0 && <p className="warning">{gaps.join("\n")}</p>}
    </section>
  );
}

export function Charts(props: { compares?: boolean; start?: number; end?: number }): ReactNode {
  const { compares = false, start, end } = props;
  const { settings } = useSession();
  const charts = useComputed(() => settings.charts.value, [settings]).slice(start, end);
  if (charts.length === 0) return null;
  return (
    <div className="cards wide charts">
      {charts.map((chart) => (
        <ChartCard key={chart.index} chart={chart} compares={compares} />
      ))}
    </div>
  );
}
