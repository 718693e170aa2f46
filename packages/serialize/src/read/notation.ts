import type { FlockError } from "@flock-signals/core";
import type { Document } from "./document.ts";
import type { Input } from "./input.ts";
import type { Reader, TagReader } from "./reader.ts";
import type { Collection, Scalar, Syntax } from "./syntax.ts";

/** How a format spells maps, lists and tags. With this, the code in this folder reads its models. */
export interface Notation {
  /** The smallest model, for a message. */
  readonly example: string;
  /** Whether text needs no quotes, so that a config's field may take an unquoted `1.10` as text. */
  readonly hasBareText: boolean;
  /** A text that holds only comments has no syntax. */
  parse(input: Input): Syntax | undefined;
  /** Reads a tagged value as it is saved: a rule, for one, is a Marker that holds its source. */
  readonly readTag: TagReader;
  /** Turns the one-key maps that spell tags into tags. The file's format number decides which do. */
  readonly liftTags?: (syntax: Syntax, format: number, isData: boolean) => Syntax;
  /** These warn of what is valid, but seldom means what its author meant. */
  checkFile?(reader: Reader, root: Syntax | undefined): void;
  checkValue?(reader: Reader, syntax: Scalar | Collection): void;
  /** A better error for a formula that does not parse, if the notation itself has cut it short. */
  explainFormula?(reader: Reader, formula: Scalar): FlockError | undefined;
  /** Reads as much as it can of a text that does not parse. */
  readPastFaults?(input: Input, onFault: (fault: FlockError) => void): Document;
}
