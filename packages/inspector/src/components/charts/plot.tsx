// Draws points with uPlot. The legend is our own, so that it has the page's formats and a keyboard.
import {
  type KeyboardEvent,
  type ReactNode,
  useEffect,
  useRef,
  useState,
  useSyncExternalStore,
} from "react";
import uPlot from "uplot";
import type { Points } from "../../experiments/series.ts";
import { type Format, formatOfColumn, showAs, showShort } from "../../model/format.ts";
import type { Chart } from "../../settings/schema.ts";
import { COLOURS, colourOf, Swatch } from "./colours.tsx";

const HEIGHT = 240;
const FONT = '12px -apple-system, "Segoe UI", Roboto, "Liberation Sans", system-ui, sans-serif';
const DARK = matchMedia("(prefers-color-scheme: dark)");
/** The share of the room between two points that their bars take. */
const BAR_GROUP = 0.76;

export interface Series {
  readonly name: string;
  readonly format: Format;
}

interface Props {
  title: string;
  type: Chart["type"];
  points: Points;
  x: Series;
  series: readonly Series[];
}

/** A canvas cannot read the style sheet's variables, so an element resolves them. */
function resolved(element: HTMLElement, colour: string): string {
  element.style.color = colour;
  const { color } = getComputedStyle(element);
  element.style.color = "";
  return color;
}

function barsOf(index: number, count: number): uPlot.Series.PathBuilder {
  const width = BAR_GROUP / count;
  const left = (position: number): number => position - BAR_GROUP / 2 + index * width;
  return uPlot.paths.bars!({
    disp: {
      x0: { unit: 1, values: (plot) => Array.from(plot.data[0], left) },
      size: { unit: 1, values: () => [width] },
    },
  });
}

/** `latest` gives the props as they are when uPlot draws, which it does long after this has run. */
function optionsFor(
  element: HTMLElement,
  latest: () => Props,
  onCursor: (index?: number) => void,
): uPlot.Options {
  const { type, series, points } = latest();
  const isBar = type === "bar";
  const isTime = points.isScaled && points.xs[0] instanceof Date;
  const line = { stroke: resolved(element, "var(--line)"), width: 1 };
  const axis = { stroke: resolved(element, "var(--quiet)"), font: FONT, ticks: { show: false } };
  function xText(position: number): string {
    const { points, x } = latest();
    if (!points.isScaled)
      return position in points.xs ? showAs(points.xs[position], x.format).slice(0, 14) : "";
    return showAs(position, x.format);
  }
  const isCounted = !points.isScaled || points.positions.every(Number.isInteger);
  const steps = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8].flatMap((it) => [it, 2 * it, 5 * it]);
  return {
    width: element.clientWidth,
    height: HEIGHT,
    ms: 1,
    tzDate: (time) => uPlot.tzDate(new Date(time), "Etc/UTC"),
    padding: [12, 20, 0, 4],
    legend: { show: false },
    cursor: {
      y: false,
      drag: { x: false, y: false },
      points: { show: !isBar && undefined } as uPlot.Cursor.Points,
    },
    hooks: { setCursor: [(plot) => onCursor(plot.cursor.idx ?? undefined)] },
    scales: {
      x: { time: isTime, ...(isBar && { range: () => [-0.5, latest().points.xs.length - 0.5] }) },
      // The length of a bar means nothing unless it starts from zero.
      y: isBar
        ? { range: (_, min, max) => uPlot.rangeNum(Math.min(min, 0), Math.max(max, 0), 0.1, true) }
        : {},
    },
    axes: [
      {
        ...axis,
        grid: { show: false },
        size: 30,
        space: points.xs.some((it) => typeof it !== "number") ? 84 : 50,
        ...(!isTime && { values: (_, ticks) => ticks.map(xText) }),
        ...(!isTime && isCounted && { incrs: steps }),
      },
      {
        ...axis,
        grid: line,
        size: (_, labels) => 16 + 7 * Math.max(3, ...(labels ?? []).map((label) => label.length)),
        values: (_, ticks) => ticks.map((tick) => showShort(tick, latest().series[0]!.format)),
      },
    ],
    series: [
      {},
      ...series.map((_, index): uPlot.Series => {
        const colour = resolved(element, colourOf(index));
        if (isBar)
          return {
            fill: colour,
            width: 0,
            points: { show: false },
            paths: barsOf(index, series.length),
          };
        const dash = index >= COLOURS ? [6, 4] : [];
        return {
          stroke: colour,
          width: 2,
          dash,
          points: { show: (plot) => plot.data[0].length < 3 },
        };
      }),
    ],
  };
}

function subscribeToScheme(onChange: () => void): () => void {
  DARK.addEventListener("change", onChange);
  return () => DARK.removeEventListener("change", onChange);
}

export function Plot(props: Props): ReactNode {
  const { title, type, points, x, series } = props;
  const frame = useRef<HTMLDivElement>(null);
  const plot = useRef<uPlot>(null);
  const latest = useRef(props);
  const [cursor, setCursor] = useState<number>();
  const isDark = useSyncExternalStore(subscribeToScheme, () => DARK.matches);
  const { isScaled, xs, positions } = points;
  const shape = `${isDark} ${type} ${series.length} ${isScaled} ${typeof xs[0]} ${positions.every(Number.isInteger)}`;

  useEffect(() => {
    latest.current = props;
  });

  useEffect(() => {
    const element = frame.current!;
    const made = new uPlot(
      optionsFor(element, () => latest.current, setCursor),
      [[], ...series.map(() => [])],
      element,
    );
    plot.current = made;
    const sizes = new ResizeObserver(() =>
      made.setSize({ width: element.clientWidth, height: HEIGHT }),
    );
    sizes.observe(element);
    return () => {
      sizes.disconnect();
      made.destroy();
    };
  }, [shape]);

  useEffect(() => {
    plot.current!.setData([points.positions, ...points.series] as uPlot.AlignedData);
  }, [points, shape, series]);

  const last = xs.length - 1;
  const shown = Math.min(cursor ?? last, last);

  function onKeyDown(event: KeyboardEvent): void {
    const moves: Record<string, number> = {
      ArrowLeft: shown - 1,
      ArrowRight: shown + 1,
      Home: 0,
      End: last,
    };
    const index = Math.max(0, Math.min(moves[event.key] ?? Number.NaN, last));
    if (Number.isNaN(index)) return;
    event.preventDefault();
    plot.current!.setCursor({
      left: plot.current!.valToPos(positions[index]!, "x"),
      top: HEIGHT / 2,
    });
    setCursor(index);
  }

  const xText = `${x.name} ${showAs(xs[shown], x.format)}`;
  const readings = series.map(({ name, format }, index) => {
    const values = points.series[index]!;
    return { name, text: showAs(values[shown], formatOfColumn(values, format, false)) };
  });
  return (
    <>
      <div
        ref={frame}
        className="plot"
        role="slider"
        tabIndex={0}
        aria-label={`Point in the chart ${title}`}
        aria-valuemin={0}
        aria-valuemax={last}
        aria-valuenow={shown}
        aria-valuetext={[xText, ...readings.map(({ name, text }) => `${name} ${text}`)].join(", ")}
        onKeyDown={onKeyDown}
      />
      <ul className="legend">
        <li className="quiet">{xText}</li>
        {readings.map(({ name, text }, index) => (
          <li key={index}>
            <Swatch colour={index} /> {name} <strong>{text}</strong>
          </li>
        ))}
      </ul>
    </>
  );
}
