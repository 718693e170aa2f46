// Formulas as the columns of tables, beside getters and the peers. Then each of several rules as a
// formula and as the function that a user would write, in the same model.
import { deepStrictEqual } from "node:assert";
import { effect, flock } from "flock-signals";
import { sum } from "flock-signals/aggregate";
import { formula } from "flock-signals/formula";
import { buildRunner, measure } from "../engines/measure.ts";
import { workloads } from "../engines/workloads.ts";
import { duration, rounded, table } from "../figures.ts";

interface Row {
  price: number;
  qty: number;
  result: unknown;
}

interface Shop extends Row {
  name: string;
  rows: Row[];
}

interface Workload {
  readonly name: string;
  readonly source: string;
  readonly rule: (self: Shop, root: Shop) => unknown;
  /** Builds a model around the rule, and gives the operation to time. */
  readonly prepare: (rule: unknown) => (round: number) => unknown;
  readonly operations: number;
}

const ROUNDS = 30;

function shop(rows: number, results: { top?: unknown; row?: unknown }): Shop {
  const row = (_: unknown, i: number) => ({ price: i % 90, qty: 1 + (i % 7), result: results.row });
  const definition = { name: "Tea", price: 10, qty: 2, result: results.top };
  return flock({ ...definition, rows: Array.from({ length: rows }, row) });
}

function editAndRead(rule: unknown): (round: number) => unknown {
  const model = shop(0, { top: rule });
  return (round) => {
    model.qty = 1 + (round % 400);
    return model.result;
  };
}

function editOneRow(rule: unknown): (round: number) => unknown {
  const model = shop(10_000, { top: rule });
  effect(() => void model.result);
  return (round) => {
    model.rows[(round * 37) % 10_000]!.qty = round;
    return model.result;
  };
}

function editSharedInput(rule: unknown): (round: number) => unknown {
  const model = shop(1000, { row: rule }) as Shop & { vat: number };
  model.vat = 0;
  for (const row of model.rows) effect(() => void row.result);
  return (round) => {
    model.vat = round / 100;
    return model.rows[999]!.result;
  };
}

const WORKLOADS: Workload[] = [
  {
    name: "a product",
    source: "price * qty",
    rule: (self) => self.price * self.qty,
    prepare: editAndRead,
    operations: 50_000,
  },
  {
    name: "a loan payment",
    source:
      "price === 0 ? 1000 / qty : round(1000 * (price / 1200) / (1 - (1 + price / 1200) ** -qty))",
    rule: (self) =>
      self.price === 0
        ? 1000 / self.qty
        : Math.round((1000 * (self.price / 1200)) / (1 - (1 + self.price / 1200) ** -self.qty)),
    prepare: editAndRead,
    operations: 50_000,
  },
  {
    name: "a label",
    // biome-ignore lint/suspicious/noTemplateCurlyInString: it is the formula's template.
    source: "`${name.toUpperCase()}: ${(price * qty).toFixed(2)}`",
    rule: (self) => `${self.name.toUpperCase()}: ${(self.price * self.qty).toFixed(2)}`,
    prepare: editAndRead,
    operations: 30_000,
  },
  {
    name: "one input of 1,000 watched rows",
    source: "price * qty * (1 + vat)",
    rule: (self, root) => self.price * self.qty * (1 + (root as Shop & { vat: number }).vat),
    prepare: editSharedInput,
    operations: 40,
  },
  {
    name: "building and reading 10,000 rows",
    source: "price * qty",
    rule: (self) => self.price * self.qty,
    prepare: (rule) => () => shop(10_000, { row: rule }).rows.map((row) => row.result),
    // A single build may or may not fit between two garbage collections.
    operations: 5,
  },
  {
    name: "a loop over 10,000 rows",
    source: "rows.reduce((total, r) => total + r.price * r.qty, 0)",
    rule: (self) => self.rows.reduce((total, r) => total + r.price * r.qty, 0),
    prepare: editOneRow,
    operations: 10,
  },
  {
    name: "one edit under a 10,000-row sum",
    source: "sum(rows, r => r.price * r.qty)",
    rule: sum("rows", (r: Row) => r.price * r.qty),
    prepare: editOneRow,
    operations: 2000,
  },
  {
    name: "a loop of bare arithmetic, which reads no key",
    source: "range(qty + 1000).reduce((total, i) => total + i * i, 0)",
    rule: (self) =>
      Array.from({ length: self.qty + 1000 }, (_, i) => i).reduce((total, i) => total + i * i, 0),
    prepare: editAndRead,
    operations: 200,
  },
];

/** Microseconds for one operation, as a function and as a formula, in the best of alternate rounds. */
function timeBoth({ name, source, rule, prepare, operations }: Workload): number[] {
  const contenders = [rule, formula(source)].map((it) => ({
    operate: prepare(it),
    times: [] as number[],
  }));
  for (let round = 0; round < ROUNDS; round++) {
    const [expected, actual] = contenders.map(({ operate, times }) => {
      let result: unknown;
      const start = performance.now();
      for (let i = 1; i <= operations; i++) result = operate(round * operations + i);
      times.push(((performance.now() - start) * 1000) / operations);
      return result;
    });
    deepStrictEqual(actual, expected, `the results differ for ${name}`);
  }
  return contenders.map(({ times }) => Math.min(...times));
}

function compareRules(): string {
  const lines = WORKLOADS.map((workload) => {
    const [plain, written] = timeBoth(workload) as [number, number];
    const cells = [plain, written, written / plain].map((value) => value.toFixed(2));
    return `| ${workload.name} | ${cells.join(" | ")} |`;
  });
  const head = "| Rule | Function (µs) | Formula (µs) | Formula / function |";
  return [head, "|---|--:|--:|--:|", ...lines].join("\n");
}

const LAUNCHES = 3;
const PEERS = ["mobx", "vue", "deepsignal"] as const;

async function compareTables(): Promise<string> {
  buildRunner();
  const ours = ["flock-signals", "formula columns", "getter columns", "signals"] as const;
  const rows: string[][] = [];
  for (const name of ["fan", "chain", "edits", "build", "memory"]) {
    const { title, size } = workloads[name]!;
    const figures = await measure(
      name,
      size,
      [...ours, ...PEERS],
      name === "memory" ? 1 : LAUNCHES,
    );
    const [own, formulas, getters, wired] = ours.map((it) => figures[it]);
    if (typeof formulas !== "number") throw new Error(`${name}: the formulas gave a wrong result`);
    const best = Math.min(...PEERS.map((it) => figures[it]).filter((it) => typeof it === "number"));
    const ratios = [getters, own, wired, best].map((it) => (formulas / Number(it)).toFixed(2));
    rows.push([
      title,
      name === "memory" ? `${rounded(formulas)} B` : duration(formulas),
      ...ratios,
    ]);
  }
  const others = ["getter columns", "a getter in each row", "hand-wired", "the best peer"];
  return table(["Workload", "Formula columns", ...others.map((it) => `÷ ${it}`)], rows);
}

export default async function run(): Promise<string> {
  return `${await compareTables()}\n\n${compareRules()}`;
}
