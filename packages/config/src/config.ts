import { clone, FlockError, flock, type Model, transaction, untracked } from "@flock-signals/core";
import {
  type DefinitionOf,
  isTree,
  Marker,
  type ModelOf,
  setOwn,
} from "@flock-signals/core/internal";
import { definitionAt, isNode, ownerOf } from "@flock-signals/core/nodes";
import { inRule } from "@flock-signals/core/rules";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { Declaration } from "./declarations.ts";
import { Admission } from "./guard/admission.ts";
import { amendPolicy, protect, sectionOf } from "./guard/guard.ts";
import { DEFAULT, withProvenance } from "./provenance.ts";
import { Schema } from "./schema/standard-schema.ts";
import { completeDefinition, validateOnCommit } from "./schema/validation.ts";
import { turn } from "./switches.ts";
import { childKeys, cureFor, isBranch, type Tree } from "./trees.ts";

/** Options of {@link config}. */
export interface ConfigOptions {
  /** With `false`, a field takes values of any type. A schema still holds. */
  readonly typeSafe?: boolean | undefined;
  /** A synchronous Standard Schema, such as Zod's or Valibot's, that the data must always pass. */
  readonly schema?: StandardSchemaV1 | undefined;
}

/** A schema's keys as the schema types them, and the definition's other keys at any depth. */
type Described<Output, Given> = Output extends readonly unknown[]
  ? Output
  : [Output, Given] extends [Record<string, unknown>, Record<string, unknown>]
    ? {
        [K in keyof Output]: K extends keyof Given ? Described<Output[K], Given[K]> : Output[K];
      } & Omit<Given, keyof Output>
    : Output;

function build(definition: Tree, typeSafe: boolean, schema: Schema | undefined): object {
  return withProvenance(DEFAULT, () => {
    const tree = new Admission(undefined, typeSafe).tree(definition);
    // A rule may not write, not even to a config that it is making.
    if (schema && inRule()) completeDefinition(tree, schema);
    const cfg = flock(tree);
    protect(cfg, tree, DEFAULT);
    return cfg;
  });
}

/** A plain model holds declarations as inert data. Assigning them anew gives them their meaning. */
function awaken(node: Tree): void {
  for (const key of childKeys(node)) {
    const held = definitionAt(node, key);
    const isInert = held instanceof Declaration || (held instanceof Marker && held.tag !== "sweep");
    if (isInert) setOwn(node, key, held);
    else if (isBranch(held) && ownerOf(held) === node) awaken(held);
  }
}

function thaw(model: object): object {
  const cfg = clone(model);
  sectionOf(cfg);
  turn(cfg, "frozen", false);
  transaction(cfg, () => withProvenance(DEFAULT, () => awaken(cfg as Tree)));
  return cfg;
}

/**
 * Makes a model with guards: each field keeps its type, and knows where its values came from. The
 * definition is copied, never changed. Given a model or a config, it gives a copy that is not frozen.
 *
 * @example
 * const cfg = config({ batch: 32, get lr() { return this.batch / 1000; } });
 * merge(cfg, { batch: 64 });
 * cfg.lr; // => 0.064
 * merge(cfg, { batch: "large" }); // throws type-mismatch
 */
export function config<Output extends object, Given extends object>(
  definition: Given & ThisType<Output & Given>,
  options: ConfigOptions & { readonly schema: StandardSchemaV1<unknown, Output> },
): Described<Output, Model<Given>>;
export function config<Shape extends object = never, Given extends object = object>(
  definition: DefinitionOf<Shape, Given>,
  options?: ConfigOptions,
): ModelOf<Shape, Given>;
export function config(definition: object, options: ConfigOptions = {}): object {
  if (!isTree(definition)) {
    const reason = `config() takes a plain object, an array or a model.${cureFor(definition)}`;
    throw new FlockError("bad-argument", reason);
  }
  const { typeSafe } = options;
  const schema = options.schema === undefined ? undefined : new Schema(options.schema);
  const cfg = isNode(definition)
    ? thaw(definition)
    : untracked(() => build(definition, typeSafe !== false, schema));
  if (typeSafe !== undefined) turn(cfg, "ignoresTypes", !typeSafe);
  if (schema) {
    amendPolicy(cfg, { schema });
    transaction(cfg, () => validateOnCommit({ root: cfg, schema }));
  }
  return cfg;
}
