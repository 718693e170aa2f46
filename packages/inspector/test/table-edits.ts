// Random edits of the kinds that the page makes to tables. Any of them may be refused.
import fc from "fast-check";
import { formula } from "flock-signals/formula";
import { rename } from "../src/formulas/rename.ts";

const name = fc.constantFrom("a", "b", "c", "d");

/** The model needs a number `n`, and a generated table `made`. */
export function editsOf(...places) {
  const edits = [
    (it, { at, key, n }) => it.setColumn(at, key, formula(`n + ${n}`)),
    (it, { at, key, n }) => it.setColumn(at, key, n),
    (it, { at, key }) => it.removeColumn(at, key),
    (it, { at, key, to }) => rename(it, { holder: at, isColumn: true, from: key, to }),
    (it, { at, key, n }) => it.set([...at, 0, key], n),
    (it, { at }) => it.addRow(at, {}),
    (it, { at }) => it.removeRow(at, 0),
    (it, { at }) => it.removeKey(at.slice(0, 1)),
    (it, { n }) => it.setRule(["made"], formula(`${n % 4}`)),
  ];
  const given = { at: fc.constantFrom(...places), key: name, to: name, n: fc.nat(9) };
  return fc.array(fc.tuple(fc.constantFrom(...edits), fc.record(given)), { maxLength: 8 });
}
