import { action, flock, keyOf, previous, reconcile, type Snapshot, table } from "flock-signals";
import { sum } from "flock-signals/aggregate";
import { expectTypeOf } from "vitest";

declare const fetched: { price: number }[];

const invoice = flock({
  vat: 0.25,
  lines: table(fetched, {
    qty: 1,
    get net() {
      return this.price * this.qty;
    },
    tax: (line, root) => line.net * root.vat,
    label: (line) => line.price.toFixed(2),
    parts: table([] as { grams: number }[], { kilos: (part) => part.grams / 1000 }),
    empty: action(() => {}),
  }),
  get total() {
    return this.lines.reduce((all, line) => all + line.net, 0);
  },
  taxes: sum("lines", "tax"),
});

// A row has its data, its defaults and its read-only columns.
const line = invoice.lines[0]!;
expectTypeOf([line.price, line.qty, line.net, line.tax, invoice.total]).toEqualTypeOf<number[]>();
expectTypeOf(line.label).toEqualTypeOf<string>();
expectTypeOf(line.parts[0]!.kilos).toEqualTypeOf<number>();
line.qty = 2;
line.empty();
// @ts-expect-error a getter is a column
line.net = 2;
// @ts-expect-error so is a function
line.tax = 2;

// New rows are data alone.
invoice.lines.push({ price: 4 }, { price: 4, qty: 2, parts: [{ grams: 1 }] });
invoice.lines.splice(0, 1, { price: 4 });
invoice.lines = invoice.lines.map((it) => ({ ...it, qty: 3 }));
reconcile(invoice.lines, fetched);
reconcile(invoice, { vat: 0, lines: fetched });
// @ts-expect-error the price is missing
invoice.lines.push({ qty: 2 });
// @ts-expect-error the price is a number
reconcile(invoice.lines, [{ price: "4" }]);

declare const frozen: Snapshot<typeof invoice>;
expectTypeOf(frozen.lines.map((it) => it.net)).toEqualTypeOf<number[]>();
// @ts-expect-error a snapshot is read-only
frozen.lines.push({ price: 1 });

// Generated tables are read-only.
const plan = flock({
  months: 12,
  rows: table((self): number => self.months, {
    month: (row) => keyOf<number>(row)! + 1,
    get cash(): number {
      return (previous(this)?.cash ?? 0) + this.month;
    },
  }),
  doubles: table(() => [1, 2], { twice: (row) => row.value * 2 }),
  byName: table({ a: { n: 1 } }, { twice: (row) => row.n * 2 }),
});
const numbers = [
  plan.rows[0]!.cash,
  plan.rows[0]!.month,
  plan.doubles[0]!.twice,
  plan.byName.b!.twice,
];
expectTypeOf(numbers).toEqualTypeOf<number[]>();
// @ts-expect-error no row can be added
plan.rows.push({});

// A shape may hold a table.
interface Cart {
  lines: { price: number; readonly twice: number }[];
}
flock<Cart>({ lines: table(fetched, { twice: (row) => row.price * 2 }) });
