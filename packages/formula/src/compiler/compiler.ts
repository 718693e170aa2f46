import { MAX_NESTING } from "@flock-signals/core/internal";
import type * as Syntax from "acorn";
import type { Operator } from "../runtime/operators.ts";
import type { Program } from "../runtime/program.ts";
import type { Evaluate, Outcome, Run } from "../runtime/run.ts";
import { itemsOf, toKey } from "../runtime/values.ts";
import { interned, staticKey } from "./syntax.ts";

const LEVELS_PER_RULE = 6;

/** What adds the checks for warnings to the code, as it is compiled. */
export interface Checks {
  expression(compiler: Compiler, node: Syntax.AnyNode, evaluate: Evaluate): Evaluate;
  operator(node: Syntax.BinaryExpression, apply: Operator): Operator;
  /** Checks a name for the run's own node, where a shared call reads it from further out. */
  spelling(run: Run, name: Syntax.Identifier): void;
}

export interface CompilerOptions {
  readonly checks?: Checks | undefined;
  /** Whether aggregates may keep their work between runs. */
  readonly cachesRows: boolean;
  /** Keeps the outcome of a shared call for each scope, for code that runs outside any rule. */
  readonly remember?: (call: Evaluate) => (run: Run, scope: object) => Outcome;
}

/** Compiles one formula, and takes its measure on the way. */
export class Compiler {
  /** The parameters in scope. A parameter's slot is its position. */
  readonly parameters: string[] = [];
  /** The names compiled so far, each with its slot, or -1 if it is no parameter. */
  readonly names: { node: Syntax.Identifier; slot: number }[] = [];
  /** The operations compiled so far, which is what running them once costs. */
  steps = 0;
  /** How many closures are nested here, and at most. */
  private depth = 0;
  private deepest = 0;
  private parentheses = 0;
  /** Whether the result may be larger than anything in the model. */
  builds = false;
  usesPosition = false;
  /** How many aggregates keep their work between runs. */
  readonly incrementals = { count: 0 };
  /** Whether the code being compiled runs only as part of the formula's own run, and once. */
  isOutermost = true;
  /** How many slots of `Run.remembered` are taken. */
  remembered = 0;

  constructor(
    readonly program: Program,
    /** Compiles one node, and comes back to `expression` for its parts. */
    private readonly compileNode: (compiler: Compiler, node: Syntax.AnyNode) => Evaluate,
    readonly options: CompilerOptions,
  ) {}

  refuse(node: Syntax.Node, reason: string): never {
    this.program.refuse(node.start, reason);
  }

  private refuseNesting(node: Syntax.Node): never {
    const reason = `the formula is nested over ${MAX_NESTING} levels deep. Split it into several keys.`;
    this.program.refuse(node.start, reason, "limit");
  }

  /** How many more ordinary rules would take as much of the stack as the code compiled so far. */
  stackWeight(): number {
    const callsPerLevel = this.options.checks ? 3 : 1;
    return Math.floor((this.deepest * callsPerLevel) / LEVELS_PER_RULE);
  }

  /** Compiles something that runs `levels` calls further down the stack. */
  nested<T>(node: Syntax.Node, levels: number, compile: () => T): T {
    this.depth += levels;
    this.deepest = Math.max(this.deepest, this.depth);
    // The innermost name or number is at no level of its own.
    if (this.depth > MAX_NESTING + 1) this.refuseNesting(node);
    const compiled = compile();
    this.depth -= levels;
    return compiled;
  }

  /** Compiles something that may run many times, or apart from the formula. */
  inner<T>(compile: () => T): T {
    const { isOutermost } = this;
    this.isOutermost = false;
    const compiled = compile();
    this.isOutermost = isOutermost;
    return compiled;
  }

  /** Compiles something, and lists the model's names in it, unless it uses a parameter from outside. */
  withFreeNames<T>(compile: () => T): [compiled: T, names: Syntax.Identifier[] | undefined] {
    const [first, outerSlots] = [this.names.length, this.parameters.length];
    const compiled = compile();
    const free = this.names.slice(first).filter(({ slot }) => slot < outerSlots);
    return [
      compiled,
      free.every(({ slot }) => slot < 0) ? free.map(({ node }) => node) : undefined,
    ];
  }

  expression(given: Syntax.AnyNode): Evaluate {
    this.steps++;
    const outside = this.parentheses;
    let node = given;
    for (; node.type === "ParenthesizedExpression"; node = node.expression) {
      if (++this.parentheses > MAX_NESTING) this.refuseNesting(node);
    }
    const evaluate = this.nested(node, 1, () => this.compileNode(this, node));
    this.parentheses = outside;
    return this.options.checks?.expression(this, node, evaluate) ?? evaluate;
  }

  /** The items of an array, or the arguments of a call. */
  list(
    nodes: readonly (Syntax.Expression | Syntax.SpreadElement)[],
    compile: (node: Syntax.Expression, position: number) => Evaluate = (it) => this.expression(it),
  ): (run: Run) => unknown[] {
    const spreads = nodes.map((node) => node.type === "SpreadElement");
    const parts = nodes.map((node, position) =>
      node.type === "SpreadElement" ? this.expression(node.argument) : compile(node, position),
    );
    const [first] = parts;
    if (!first) return () => [];
    if (parts.length === 1 && !spreads[0]) return (run) => [first(run)];
    return (run) => {
      const items: unknown[] = [];
      for (let i = 0; i < parts.length; i++) {
        const value = parts[i]!(run);
        if (spreads[i]) for (const item of itemsOf(run, value)) items.push(item);
        else items.push(value);
      }
      return items;
    };
  }

  /** The key of a property in an object or a pattern. */
  key(node: Syntax.Property | Syntax.AssignmentProperty): (run: Run) => string | number {
    if (node.computed) {
      const evaluate = this.expression(node.key);
      return (run) => toKey(run, evaluate(run));
    }
    const key = interned(staticKey(node));
    return () => key;
  }
}
