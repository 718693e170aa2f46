// From a config's nodes back to definitions.

import type { Key } from "@flock-signals/core";
import { markerAt } from "@flock-signals/core/guards";
import { setOwn } from "@flock-signals/core/internal";
import { definedKeys, definitionAt, isNode } from "@flock-signals/core/nodes";
import { pathTo } from "@flock-signals/core/paths";
import { defineLiveCopy, isLiveCollection } from "@flock-signals/core/stores";
import { tableInfo, withRows } from "@flock-signals/core/tables";
import { Signal } from "@preact/signals-core";
import { Declaration } from "../declarations.ts";
import type { FieldType } from "../field-type.ts";
import { checkDepth, emptyLike, isCalculated, type Tree } from "../trees.ts";
import { notedType } from "./field-types.ts";

/** Keeps what was declared of a field, such as being an integer, with a value for its copy. */
export function declaredAs(type: FieldType | undefined, value: unknown): unknown {
  return type?.declared && !isCalculated(value) ? new Declaration(type, value) : value;
}

export function declaredLike(node: object, key: Key, value: unknown): unknown {
  return declaredAs(isNode(node) ? notedType(node, key) : undefined, value);
}

function copy(node: object, keepsDeclarations: boolean, depth: number): Tree {
  checkDepth(depth, () => pathTo(node));
  const definition = emptyLike(node);
  for (const key of definedKeys(node)) {
    const held = definitionAt(node, key);
    const data = held instanceof Signal && !isCalculated(held) ? held.peek() : held;
    const copied = isLiveCollection(held)
      ? defineLiveCopy(held)
      : isNode(held)
        ? copy(held, keepsDeclarations, depth + 1)
        : data;
    const value = isNode(held) && tableInfo(held) ? withRows(held, copied) : copied;
    const declared = keepsDeclarations ? declaredLike(node, key, value) : value;
    setOwn(definition, key, markerAt(node, key) ?? declared);
  }
  return definition;
}

/** A definition of a node's data and rules that shares nothing that can change with it. */
export function definitionFrom(node: object): Tree {
  return copy(node, false, 0);
}

/** The same, with what was declared of each field. */
export function declaredDefinitionFrom(node: object): Tree {
  return copy(node, true, 0);
}
