// Where the write in progress comes from. Origins record it, and errors name it.
import { type ErrorCode, FlockError, type SourceLocation } from "@flock-signals/core";
import type { Source } from "@flock-signals/core/internal";

export interface Provenance {
  readonly source: string;
  readonly location?: SourceLocation | undefined;
  /** Whether a caller chose `source`, which then stands even where a file and line are known. */
  readonly isNamed?: boolean | undefined;
  readonly onWarning?: ((warning: FlockError) => void) | undefined;
  /** The text that the value was read from, or a tree of such texts. It tells `1.0` from `1`. */
  readonly spelling?: unknown;
}

export const DEFAULT: Provenance = { source: "default" };
export const ASSIGNMENT: Provenance = { source: "assignment" };

let current = ASSIGNMENT;

export function currentProvenance(): Provenance {
  return current;
}

/** Call inside a batch, so that what listeners write is not taken for part of `write`. */
export function withProvenance<T>(provenance: Provenance, write: () => T): T {
  const outer = current;
  current = provenance;
  try {
    return write();
  } finally {
    current = outer;
  }
}

/** The provenance of a part, which may have a place of its own in a file. */
export function locatedAt(whole: Provenance, location: SourceLocation | undefined): Provenance {
  if (!location) return whole;
  const source = whole.isNamed ? whole.source : `${location.file ?? "input"}:${location.line}`;
  return { source, location, isNamed: whole.isNamed, onWarning: whole.onWarning };
}

/** The text of a value in a file. */
export function spellingOf(written: Source | undefined): string | undefined {
  return written?.unquoted ?? written?.numeral;
}

/** The same, with the text that stands there. */
export function writtenAt(whole: Provenance, written: Source | undefined): Provenance {
  return written ? { ...locatedAt(whole, written.location), spelling: spellingOf(written) } : whole;
}

/** An error that says which line of a file, or which flag, is to blame. */
export function blame(
  code: ErrorCode,
  path: string,
  reason: string,
  { source, location, isNamed }: Provenance = current,
): FlockError {
  return new FlockError(code, isNamed ? `${reason} (from ${source})` : reason, { path, location });
}

export function warn(
  path: string,
  reason: string,
  provenance: Provenance = current,
  code: ErrorCode = "unknown-key",
): void {
  const warning = blame(code, path, reason, provenance);
  if (provenance.onWarning) provenance.onWarning(warning);
  else console.warn(`warning: ${warning.message}`);
}
