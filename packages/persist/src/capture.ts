// A node's data as JSON. It runs no rule, and an effect that calls it depends on all that is stored.
import { FlockError, type Key } from "@flock-signals/core";
import { ABSENT, Constant, setOwn } from "@flock-signals/core/internal";
import { definitionAt, isNode } from "@flock-signals/core/nodes";
import { formatPath } from "@flock-signals/core/paths";
import { classOf, definitionsIn, isLiveCollection } from "@flock-signals/core/stores";
import { isColumn, tableInfo } from "@flock-signals/core/tables";
import { Computed, Signal } from "@preact/signals-core";
import { Encoder } from "./encode.ts";
import { escapeKey, isId, type Json, type JsonObject, UNDEFINED } from "./json.ts";
import { Places } from "./links.ts";
import type { Settings } from "./options.ts";

export interface Captured {
  readonly json: Json;
  /** False if an item of a list cannot be stored. Unlike a key, it cannot simply be left out. */
  readonly isWhole: boolean;
  /** The values that cannot be stored. */
  readonly problems: readonly FlockError[];
  /** The keys of data that are not stored, which loading must leave alone. */
  readonly leftOut: ReadonlyMap<object, ReadonlySet<string>>;
  /** The paths of the nodes with rules that no table would give them. */
  readonly withOwnRules: ReadonlySet<string>;
}

function isRule(definition: unknown): boolean {
  return typeof definition === "function" || definition instanceof Computed;
}

function dataIn(definition: unknown): unknown {
  const isBoxed = definition instanceof Constant || definition instanceof Signal;
  return isBoxed ? definition.value : definition;
}

class Capture extends Encoder {
  readonly problems: FlockError[] = [];
  readonly leftOut = new Map<object, Set<string>>();
  readonly withOwnRules = new Set<string>();
  isWhole = true;
  /** Whether a table or a link brings back the rules of the node that is being read. */
  private areRulesGiven = false;
  private isInLink = false;

  constructor(
    private readonly places: Places,
    private readonly settings: Settings,
  ) {
    super(settings.types);
  }

  /** A node that is met here is held by something other than its owner. */
  protected override object(value: object): Json {
    if (!isNode(value)) return super.object(value);
    if (this.keys.length === 0) return this.node(value);
    const outer = this.isInLink;
    this.isInLink = true;
    try {
      const route = this.places.routeTo(value);
      return route ? { $link: [route, this.node(value)] } : this.node(value);
    } finally {
      this.isInLink = outer;
    }
  }

  private node(node: object): Json {
    const outer = this.areRulesGiven;
    try {
      if (isLiveCollection(node)) return this.collection(node);
      if (!Array.isArray(node)) return this.record(node, outer || tableInfo(node) !== undefined);
      return this.items(node, tableInfo(node) !== undefined);
    } finally {
      this.areRulesGiven = outer;
    }
  }

  private child(holder: object | undefined, key: unknown, value: unknown): Json {
    const isOwned = holder && isNode(value) && this.places.isHome(value, holder, key);
    return isOwned ? this.inside(value, () => this.node(value)) : this.encode(value);
  }

  private items(list: unknown[], areRulesGiven: boolean): Json {
    this.areRulesGiven = areRulesGiven;
    return Array.from({ length: list.length }, (_, index) => {
      const definition = definitionAt(list, index);
      if (definition === ABSENT || isRule(definition)) return UNDEFINED;
      return this.item(list, index, dataIn(definition), index);
    });
  }

  private collection(node: ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>): Json {
    this.areRulesGiven = false;
    const entries = definitionsIn(node).map(([key, definition], index) => {
      const step = isId(key) ? key : index;
      const name = this.item(undefined, index, key, step);
      return node instanceof Set ? name : [name, this.item(node, key, dataIn(definition), step)];
    });
    return node instanceof Set ? { $liveSet: entries } : { $liveMap: entries };
  }

  private item(holder: object | undefined, key: unknown, value: unknown, step: Key): Json {
    const json = this.at(step, () => this.attempt(holder, key, value));
    this.isWhole &&= json !== undefined;
    return json === undefined ? UNDEFINED : json;
  }

  private record(node: object, areRulesGiven: boolean): Json {
    const record: JsonObject = {};
    let hasOwnRules = classOf(node) !== undefined;
    this.areRulesGiven = areRulesGiven;
    for (const key of Object.keys(node)) {
      const definition = definitionAt(node, key);
      hasOwnRules ||= isRule(definition) && !isColumn(definition);
      const json = isRule(definition)
        ? undefined
        : this.at(key, () => this.field(node, key, definition));
      setOwn(record, escapeKey(key), json);
    }
    if (hasOwnRules && !areRulesGiven && !this.isInLink)
      this.withOwnRules.add(formatPath(this.keys));
    return record;
  }

  private field(node: object, key: string, definition: unknown): Json | undefined {
    const value = this.isExcluded() ? ABSENT : dataIn(definition);
    const isData = value !== ABSENT && typeof value !== "function";
    const json = isData ? this.attempt(node, key, value) : undefined;
    if (json === undefined) this.leftOut.set(node, (this.leftOut.get(node) ?? new Set()).add(key));
    return json;
  }

  private attempt(holder: object | undefined, key: unknown, value: unknown): Json | undefined {
    try {
      return this.child(holder, key, value);
    } catch (cause) {
      const reason = `this cannot be stored: ${(cause as Error)?.message}`;
      const path = formatPath(this.keys);
      this.problems.push(
        cause instanceof FlockError ? cause : new FlockError("io", reason, { path, cause }),
      );
      return undefined;
    }
  }

  private isExcluded(): boolean {
    return this.settings.excluded.some(
      (pattern) =>
        pattern.length === this.keys.length &&
        pattern.every((step, i) => step === "*" || step === `${this.keys[i]}`),
    );
  }
}

export function capture(node: object, settings: Settings): Captured {
  const walk = new Capture(new Places(node), settings);
  const json = walk.encode(node);
  const { isWhole, problems, leftOut, withOwnRules } = walk;
  return { json, isWhole, problems, leftOut, withOwnRules };
}
