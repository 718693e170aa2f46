// Puts the checks of values into a formula as it is compiled. An ordinary formula is compiled
// without them, and so pays nothing.
import { isTree, nearest } from "@flock-signals/core/internal";
import { isNode, parentOf } from "@flock-signals/core/nodes";
import { pathTo } from "@flock-signals/core/paths";
import { type Derived, derive } from "@flock-signals/core/rules";
import type * as Syntax from "acorn";
import type { Checks, Compiler } from "../compiler/compiler.ts";
import { unwrap } from "../compiler/syntax.ts";
import { TAKES_NUMBERS } from "../library/functions.ts";
import type { Operator } from "../runtime/operators.ts";
import type { Evaluate, Run } from "../runtime/run.ts";
import { misspellingsIn, misspeltKey, someRowHas } from "./misspelt-keys.ts";
import { calledName, type Outline } from "./outline.ts";
import type { Finding } from "./source-checks.ts";
import {
  checkNumber,
  checkOperands,
  checkSorted,
  checkText,
  type Doubt,
  type Operand,
} from "./value-checks.ts";

type Check = (operand: Operand) => Doubt | undefined;

/** The same list each time, so that rows are not calculated again when another row is added. */
const NONE: string[] = [];

/** The checks of one formula. */
export class ValueChecks implements Checks {
  /** For `r.price`, the slot in which a run remembers `r`, so that a message can name the row. */
  private readonly holderSlots = new Map<Syntax.AnyNode, number>();
  /** One search of a collection serves all of its rows. */
  private readonly searches = new WeakMap<object, Map<string, Derived<unknown>>>();

  constructor(
    private readonly outline: Outline,
    private readonly report: (run: Run, finding: Finding) => void,
  ) {}

  operator(node: Syntax.BinaryExpression, apply: Operator): Operator {
    const offset = this.outline.operatorAt(node);
    return (run, a, b) => {
      const result = apply(run, a, b);
      if (typeof a === "number" && typeof b === "number") return result;
      for (const doubt of checkOperands(this.outline, node, [a, b], result)) {
        this.tell(run, doubt, offset);
      }
      return result;
    };
  }

  expression(compiler: Compiler, node: Syntax.AnyNode, evaluate: Evaluate): Evaluate {
    let checked = evaluate;
    if (node.type === "Identifier" && !compiler.parameters.includes(node.name)) {
      checked = this.checkingName(compiler, node, checked);
    }
    const parent = this.outline.parentOf(node);
    if (parent?.type === "MemberExpression" && !parent.computed) {
      checked = this.rememberingHolder(compiler, parent, checked);
      const isPrevious = node.type === "Identifier" && node.name === "previous";
      if (isPrevious && !compiler.parameters.includes("previous")) {
        checked = this.checkingPrevious(parent.property as Syntax.Identifier, checked);
      }
    }
    const isPlainSort = /^(sort|toSorted)$/.test(`${calledName(node)}`);
    if (isPlainSort && (node as Syntax.CallExpression).arguments.length === 0) {
      checked = this.checking(node, checked, checkSorted);
    }
    const check = parent && this.checkOfUse(parent);
    return check ? this.checking(node, checked, check) : checked;
  }

  private checking(node: Syntax.AnyNode, evaluate: Evaluate, check: Check): Evaluate {
    return (run) => {
      const value = evaluate(run);
      const doubt = typeof value === "number" ? undefined : check({ node, value });
      if (doubt) this.tell(run, doubt, node.start);
      return value;
    };
  }

  /** What a value must be like to suit the expression that it is a part of. */
  private checkOfUse(parent: Syntax.AnyNode): Check | undefined {
    const { outline } = this;
    if (parent.type === "TemplateLiteral") {
      // A null is there on purpose, and a name such as `seed-${seed}` may well show it.
      return (operand) => (operand.value === null ? undefined : checkText(outline, operand));
    }
    if (parent.type === "UnaryExpression" && parent.operator === "-") {
      return (operand) => checkNumber(outline, operand);
    }
    if (!TAKES_NUMBERS.has(outline.builtinCalledBy(parent) ?? "")) return undefined;
    // `max` also takes rows and the path of a field, and `round` the name of a way to round.
    return (operand) =>
      isTree(operand.value) || outline.isText(operand.node)
        ? undefined
        : checkNumber(outline, operand);
  }

  private rememberingHolder(
    compiler: Compiler,
    member: Syntax.AnyNode,
    holder: Evaluate,
  ): Evaluate {
    const slot = compiler.remembered++;
    this.holderSlots.set(member, slot);
    return (run) => {
      const value = holder(run);
      run.remembered ??= [];
      run.remembered[slot] = value;
      return value;
    };
  }

  /** The `?? 0` that the first row needs would hide a wrong key in all the others. */
  private checkingPrevious({ name, start }: Syntax.Identifier, read: Evaluate): Evaluate {
    return (run) => {
      const row = read(run);
      const cure = isNode(row) && !(name in row) && this.cureForLacking(row, name);
      if (cure) {
        const reason = `the row before has no "${name}". ${cure}`;
        this.report(run, { topic: `previous.${name}`, offset: start, reason });
      }
      return row;
    };
  }

  private cureForLacking(row: object, name: string): string | undefined {
    if (name === "previous") return "For two rows back, write parent[index - 2].";
    const [meant, rows] = [nearest(name, Object.keys(row)), parentOf(row)];
    if (meant === undefined || !rows) return undefined;
    const isKnown = this.searchOnce(rows, `?${name}`, () => someRowHas(rows, name));
    return isKnown ? undefined : `Did you mean "${meant}"?`;
  }

  private checkingName(compiler: Compiler, node: Syntax.Identifier, read: Evaluate): Evaluate {
    const slot = compiler.isOutermost ? undefined : compiler.remembered++;
    return (run) => {
      const value = read(run);
      // In a callback, once is enough.
      if (slot !== undefined) {
        run.remembered ??= [];
        if (run.remembered[slot]) return value;
        run.remembered[slot] = true;
      }
      this.spelling(run, node);
      return value;
    };
  }

  spelling(run: Run, { name, start }: Syntax.Identifier): void {
    const slip = misspeltKey(run.self, name, this.misspellings);
    if (slip === undefined) return;
    const spelling = `this row has ${JSON.stringify(slip)} where others have "${name}"`;
    const reason = `${spelling}, so "${name}" is read from further up. Rename the key.`;
    this.report(run, { topic: `spelling of ${name}`, offset: start, reason });
  }

  private readonly misspellings = (rows: object, name: string): string[] =>
    this.searchOnce(rows, name, () => {
      const found = misspellingsIn(rows, name);
      return found.length > 0 ? found : NONE;
    });

  private searchOnce<T>(rows: object, id: string, search: () => T): T {
    const known = this.searches.get(rows) ?? new Map<string, Derived<unknown>>();
    if (!known.has(id)) this.searches.set(rows, known.set(id, derive(search, { node: rows })));
    return known.get(id)!.read() as T;
  }

  private tell(run: Run, { about, topic, reason }: Doubt, offset: number): void {
    if (!about) {
      this.report(run, { topic, offset, reason });
      return;
    }
    const written = this.outline.quote(about.node);
    const path = this.pathOf(run, about.node);
    const subject = path === undefined || path === written ? written : `${written} (${path})`;
    this.report(run, {
      topic: `${topic} in ${written}`,
      offset: about.node.start,
      reason: `${subject} ${reason}`,
    });
  }

  /** The key of the model that an expression such as `r.price` has just read. */
  private pathOf(run: Run, given: Syntax.AnyNode): string | undefined {
    const node = unwrap(given);
    const slot = this.holderSlots.get(node);
    const holder = slot === undefined ? undefined : run.remembered?.[slot];
    if (node.type !== "MemberExpression" || !isNode(holder)) return undefined;
    return pathTo(holder, (node.property as Syntax.Identifier).name);
  }
}
