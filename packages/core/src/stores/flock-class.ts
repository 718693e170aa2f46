import type { Instance } from "../tree/types.ts";
import { ClassColumns, type RowClass } from "./class-columns.ts";
import { ClassTemplate } from "./class-template.ts";
import { currentMaker } from "./instance.ts";

const columnsByClass = new WeakMap<object, ClassColumns>();

export interface Flock extends Instance {}

/**
 * The base of a class whose instances are live models. Fields are data, and a function in a field is
 * never a rule. Getters are cached rules, and are read-only without a setter. Methods are actions.
 *
 * @example
 * class Counter extends Flock {
 *   count = 1;
 *   get double() { return this.count * 2; }
 *   add(by: number) { this.count += by; }
 * }
 * const counter = new Counter();
 * counter.add(2);
 * snapshot(counter); // => { count: 3, double: 6 }
 */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the interface adds only a mark for the types
export class Flock {
  constructor() {
    const state = ClassTemplate.of(new.target.prototype).instantiate();
    const maker = currentMaker();
    if (maker) state.maker = new WeakRef(maker);
    // biome-ignore lint/correctness/noConstructorReturn: a subclass's fields must go to the node
    return state.proxy as this;
  }

  /** For `table()`, which thus brings no code for classes into a bundle that has none. */
  protected static asColumns(Row: RowClass): object {
    if (!columnsByClass.has(Row)) columnsByClass.set(Row, new ClassColumns(Row));
    return columnsByClass.get(Row)!;
  }
}
