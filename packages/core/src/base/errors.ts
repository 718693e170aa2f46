/** What went wrong, in a form that programs can branch on. */
export type ErrorCode =
  | "rule-failed"
  | "cycle"
  | "write-in-rule"
  | "read-only"
  | "unknown-key"
  | "type-mismatch"
  | "locked"
  | "frozen"
  | "required"
  | "renamed-key"
  | "syntax"
  | "limit"
  | "no-solution"
  | "conflict"
  | "io"
  | "bad-argument";

/** A place in a file. Lines and columns count from 1. */
export interface SourceLocation {
  readonly file?: string | undefined;
  readonly line: number;
  readonly column: number;
}

/** What a {@link FlockError} may carry besides its code and reason. */
export interface ErrorDetails {
  readonly path?: string | undefined;
  readonly cause?: unknown;
  readonly location?: SourceLocation | undefined;
}

/**
 * Every error that the library throws. The message is the location, the path and the reason.
 *
 * @example
 * const error = new FlockError("type-mismatch", "expected a number", { path: "rate" });
 * error.message; // => "rate: expected a number"
 */
export class FlockError extends Error {
  override readonly name: string = "FlockError";
  declare readonly code: ErrorCode;
  /** The key at fault, from the root of its model. Empty for the root, or if no key is at fault. */
  declare readonly path: string;
  /** The message without the location and the path. */
  declare readonly reason: string;
  declare readonly location?: SourceLocation;

  constructor(code: ErrorCode, reason: string, details: ErrorDetails = {}) {
    const { path = "", location } = details;
    const where = location && `${location.file ?? "input"}:${location.line}:${location.column}`;
    super([where, path, reason].filter(Boolean).join(": "), details);
    this.code = code;
    this.path = path;
    this.reason = reason;
    if (location) this.location = location;
  }
}

export function fail(code: ErrorCode, path: string, reason: string): never {
  throw new FlockError(code, reason, { path });
}

/** Gives any thrown value the form of a rule's failure. */
export function ruleFailure(cause: unknown, path: string): FlockError {
  const text = (cause as Error | undefined)?.message ?? cause;
  const reason = typeof text === "object" ? "the rule threw" : String(text);
  return new FlockError("rule-failed", reason, { path, cause });
}
