// What one part of a program costs another that has nothing to do with it.
import { createHistory, flock, subscribe } from "flock-signals";
import { sum } from "flock-signals/aggregate";
import { expectSame, scatter } from "../engines/workloads.ts";
import { duration, median, rounded, table } from "../figures.ts";

const SIZE = 100_000;
const ROUNDS = 15;
const STEPS = 5000;

let turn = 0;

function nanoseconds(step: (turn: number) => void): number {
  const start = performance.now();
  for (let i = 0; i < STEPS; i++) step(++turn);
  return ((performance.now() - start) * 1e6) / STEPS;
}

/** Times a step with and without something, in turns. `start` gives the function that ends it. */
function compare(title: string, step: (turn: number) => void, start: () => () => void): string[] {
  const rounds = Array.from({ length: ROUNDS }, () => {
    const without = Math.min(nanoseconds(step), nanoseconds(step));
    const stop = start();
    const withIt = Math.min(nanoseconds(step), nanoseconds(step));
    stop();
    return [without, withIt] as const;
  });
  return row(title, rounds);
}

function row(title: string, rounds: (readonly [number, number])[]): string[] {
  const times = [0, 1].map((side) => duration(median(rounds.map((round) => round[side]!))));
  return [title, ...times, `${rounded(median(rounds.map(([a, b]) => b / a)))}×`];
}

type Small = { input: number; output: number };

function writer(model: Small): (turn: number) => void {
  let told = 0;
  subscribe(model, "output", (value) => (told = value));
  return (value) => {
    model.input = value;
    expectSame(told, value * 2);
  };
}

/** Edits a row and reads the total. */
function editor(isWatched: boolean): (turn: number) => void {
  const rows = Array.from({ length: SIZE }, () => ({ amount: 0 }));
  const model = flock({ rows, total: sum("rows", "amount") });
  if (isWatched) subscribe(model, "total", () => {});
  let total = 0;
  return (value) => {
    model.rows[scatter(value, SIZE)]!.amount++;
    expectSame(model.total, ++total);
  };
}

export default async function isolation(): Promise<string> {
  const small = { input: 0, output: (self: Small) => self.input * 2 };
  const link = (i: number) => (self: number[]) => self[i]! + 1;
  const deep = flock({ ...small, chain: [0, ...Array.from({ length: SIZE }, (_, i) => link(i))] });
  const watchChain = () => subscribe(deep.chain, [SIZE], () => {});
  const write = writer(flock(small));
  const [watched, unwatched] = [editor(true), editor(false)];
  return table(
    ["Time of one step", "Without", "With", "With ÷ without"],
    [
      compare("A write, with a watched 100,000-rule chain in another model", write, watchChain),
      compare("A write, with that chain in the same model", writer(deep), watchChain),
      compare("A write, with a history on another model", write, () => createHistory(deep).dispose),
      row(
        "An edit and a read of a 100,000-row sum, with nobody watching it",
        Array.from({ length: ROUNDS }, () => [nanoseconds(watched), nanoseconds(unwatched)]),
      ),
    ],
  );
}
