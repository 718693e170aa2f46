// Finds where a formula uses one key, and spells it anew. Each expression is followed to the nodes
// that it can give, so that `r.price` is renamed only where `r` is a row of the table in question.
import { isTree } from "@flock-signals/core/internal";
import { formatPath, parsePath } from "@flock-signals/core/paths";
import {
  type AnyNode,
  type ArrowFunctionExpression,
  type CallExpression,
  type MemberExpression,
  type Pattern,
  parseExpressionAt,
} from "acorn";
import { readCell } from "../model/cell.ts";
import type { Keys } from "../model/tree.ts";
import { holderOf, type Scope, valueOfName } from "./scope.ts";

export interface Target {
  readonly from: string;
  readonly to: string;
  /** Whether the key is renamed in this node. */
  holds(node: object): boolean;
  /** A few items that stand for all those of a collection. */
  itemsOf(collection: object): readonly object[];
}

/** The nodes that an expression may give. */
type Values = readonly object[];
type Parameters = ReadonlyMap<string, Values>;

/** The calls that give one of their rows, and those that give what their callback does for each. */
const PICKS = new Set(["at", "find", "findLast"]);
const MAPS = new Set(["map", "column", "scan"]);
/** The calls whose callback takes a running value first, and the row second. */
const FOLDS = new Set(["reduce", "reduceRight", "scan"]);
/** The functions that take a field's path in the place of a callback. */
const TAKE_FIELDS = new Set(
  "sum mean min max count column filter groupBy sortBy indexBy median stdev percentile".split(" "),
);

class Renamer {
  readonly edits = new Map<number, { end: number; text: string }>();

  constructor(
    private readonly scope: Scope,
    private readonly target: Target,
  ) {}

  visit(node: AnyNode | null | undefined, parameters: Parameters): Values {
    switch (node?.type) {
      case undefined:
        return [];
      case "Identifier":
        if (parameters.has(node.name)) return parameters.get(node.name)!;
        if (this.isRenamed(node.name)) this.replace(node, this.target.to);
        return [valueOfName(this.scope, node.name)].filter(isTree);
      case "MemberExpression":
        return this.member(node, parameters);
      case "CallExpression":
        return this.call(node, parameters);
      case "ArrowFunctionExpression":
        return this.callback(node, [], parameters);
      case "ArrayExpression":
        return node.elements.flatMap((item) => {
          const values = this.visit(item, parameters);
          return item?.type === "SpreadElement" ? values : [values];
        });
      case "ObjectExpression":
        return node.properties.flatMap((property) => {
          if (property.type === "SpreadElement") return this.visit(property, parameters);
          if (property.computed) this.visit(property.key, parameters);
          const values = this.visit(property.value, parameters);
          const edit = property.shorthand && this.edits.get(property.value.start);
          if (edit) edit.text = `${this.target.from}: ${this.target.to}`;
          const isNamed = !property.computed && property.key.type === "Identifier";
          return isNamed ? [{ [(property.key as { name: string }).name]: values[0] }] : [];
        });
      default:
        return Object.values(node!)
          .flat()
          .flatMap((child) =>
            typeof child?.type === "string" ? this.visit(child, parameters) : [],
          );
    }
  }

  /** Follows keys from some nodes, and gives them with the new name wherever it applies. */
  renamedPath(start: Values, keys: Keys): Keys {
    let values = start;
    return keys.map((key) => {
      const holders = values;
      values = this.step(holders, key);
      return this.isHeld(holders, key) ? this.target.to : key;
    });
  }

  private isRenamed(name: string): boolean {
    const holder = name === this.target.from && holderOf(this.scope, name);
    return !!holder && this.target.holds(holder);
  }

  private isHeld(holders: Values, key: unknown): boolean {
    return key === this.target.from && holders.some((holder) => this.target.holds(holder));
  }

  private replace({ start, end }: AnyNode, text: string): void {
    this.edits.set(start, { end, text });
  }

  private items(collections: Values): Values {
    return collections.flatMap((collection) => this.target.itemsOf(collection));
  }

  private step(holders: Values, key: string | number): Values {
    return holders.flatMap((holder) =>
      Array.isArray(holder) && /^-?\d+$/.test(`${key}`)
        ? this.items([holder])
        : [readCell(holder, [key]).value].filter(isTree),
    );
  }

  /** The name in `a.name`, `a["name"]` or `{ name: x }`, after renaming it there if need be. */
  private key(node: AnyNode, isComputed: boolean, holders: Values): string | undefined {
    const isWord = node.type === "Identifier" && !isComputed;
    const name = isWord ? node.name : node.type === "Literal" ? `${node.value}` : undefined;
    const { to } = this.target;
    if (this.isHeld(holders, name)) this.replace(node, isWord ? to : JSON.stringify(to));
    return name;
  }

  private member({ object, property, computed }: MemberExpression, parameters: Parameters): Values {
    const holders = this.visit(object, parameters);
    const name = this.key(property, computed, holders);
    if (name !== undefined) return this.step(holders, name);
    this.visit(property, parameters);
    return this.items(holders);
  }

  private call({ callee, arguments: given }: CallExpression, parameters: Parameters): Values {
    const args = [...given];
    if (callee.type === "ArrowFunctionExpression") {
      const values = args.map((arg) => this.visit(arg, parameters));
      return this.callback(callee, values, parameters);
    }
    const isMethod = callee.type === "MemberExpression";
    const { name = "" } = (isMethod ? callee.property : callee) as { name?: string };
    const source = this.visit(isMethod ? callee.object : args.shift(), parameters);
    const rows = this.items(source);
    const results = args.map((arg, position) => {
      if (arg.type === "ArrowFunctionExpression") {
        const first = FOLDS.has(name) ? [] : name === "groupBy" && position > 0 ? source : rows;
        return this.callback(arg, [first, rows], parameters);
      }
      if (!isMethod && name === "hasOwn") this.key(arg, true, source);
      else if (!isMethod && TAKE_FIELDS.has(name)) this.field(arg, rows);
      const options = arg.type === "ObjectExpression" && name === "fold" ? arg.properties : [];
      for (const option of options) {
        if (option.type !== "Property" || (option.key as { name?: string }).name !== "map")
          continue;
        if (option.value.type === "ArrowFunctionExpression")
          this.callback(option.value, [rows], parameters);
      }
      return this.visit(arg, parameters);
    });
    if (PICKS.has(name)) return rows;
    if (MAPS.has(name)) return [results[0] ?? []];
    if (name === "groupBy") return [results[1] ?? source];
    if (name === "entries") return [[[{}, ...rows]]];
    return name === "flatMap" || name === "concat" ? [...source, ...results.flat()] : source;
  }

  /** A path in quotes, as in `sum(rows, "price")`. */
  private field(node: AnyNode, rows: Values): void {
    if (node.type !== "Literal" || typeof node.value !== "string") return;
    if (!node.value.includes(this.target.from) || !/^[^.[\]]+(\.[^.[\]]+)*$/.test(node.value))
      return;
    const path = formatPath(this.renamedPath(rows, parsePath(node.value)));
    if (path !== node.value) this.replace(node, JSON.stringify(path));
  }

  private callback(
    node: ArrowFunctionExpression,
    args: readonly Values[],
    outer: Parameters,
  ): Values {
    const parameters = new Map(outer);
    for (const [index, pattern] of node.params.entries()) {
      this.bind(pattern, args[index] ?? [], parameters);
    }
    return this.visit(node.body, parameters);
  }

  private bind(pattern: Pattern | null, values: Values, parameters: Map<string, Values>): void {
    if (pattern?.type === "Identifier") parameters.set(pattern.name, values);
    else if (pattern?.type === "RestElement") this.bind(pattern.argument, values, parameters);
    else if (pattern?.type === "AssignmentPattern") {
      this.visit(pattern.right, parameters);
      this.bind(pattern.left, values, parameters);
    } else if (pattern?.type === "ArrayPattern") {
      for (const item of pattern.elements) this.bind(item, this.items(values), parameters);
    } else if (pattern?.type === "ObjectPattern") {
      for (const property of pattern.properties) {
        if (property.type === "RestElement") {
          this.bind(property, values, parameters);
          continue;
        }
        const name = this.key(property.key, property.computed, values);
        const edit = property.shorthand && this.edits.get(property.key.start);
        if (edit) edit.text = `${this.target.to}: ${this.target.from}`;
        this.bind(property.value, name === undefined ? [] : this.step(values, name), parameters);
      }
    }
  }
}

/** A formula with each use of the target renamed. One that does not parse stays as it is. */
export function renameInSource(source: string, scope: Scope, target: Target): string {
  let tree: AnyNode;
  try {
    tree = parseExpressionAt(source, 0, { ecmaVersion: 2023 });
  } catch {
    return source;
  }
  const renamer = new Renamer(scope, target);
  renamer.visit(tree, new Map());
  return [...renamer.edits]
    .sort(([a], [b]) => b - a)
    .reduce(
      (text, [start, edit]) => text.slice(0, start) + edit.text + text.slice(edit.end),
      source,
    );
}

/** The same for the path of a `!ref` or an `!alias`. */
export function renameInPath(path: string, scope: Scope, target: Target): string {
  const keys = parsePath(path);
  const start = holderOf(scope, `${keys[0]}`);
  const renamed = start && new Renamer(scope, target).renamedPath([start], keys);
  return renamed?.some((key, depth) => key !== keys[depth]) ? formatPath(renamed) : path;
}
