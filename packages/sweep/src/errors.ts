import { inspect } from "node:util";
import { FlockError } from "@flock-signals/core";

export function refuse(reason: string, path?: string): never {
  throw new FlockError("bad-argument", reason, { path });
}

/** One line for anything that was thrown. */
export function reasonOf(thrown: unknown): string {
  if (typeof thrown === "string" && thrown) return thrown;
  const message = (thrown as Error | undefined)?.message;
  return typeof message === "string" && message ? message : show(thrown);
}

/** A value as it appears in a message. */
export function show(value: unknown): string {
  return inspect(value, {
    depth: 1,
    breakLength: Infinity,
    maxArrayLength: 5,
    maxStringLength: 80,
  });
}

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** Gives a file system failure the form of ours. */
export function ioError(
  doing: string,
  cause: unknown,
  reason: string = reasonOf(cause),
): FlockError {
  if (cause instanceof FlockError) return cause;
  return new FlockError("io", `cannot ${doing}: ${reason}`, { cause });
}

/** Imports optional peers, or says how to install them. */
export async function importPeers<T>(
  purpose: string,
  packages: string,
  load: () => Promise<T>,
): Promise<T> {
  try {
    return await load();
  } catch (cause) {
    if (!codeOf(cause)?.endsWith("MODULE_NOT_FOUND")) throw cause;
    const reason = `${purpose} needs packages that are not installed. Run: npm install ${packages}`;
    throw new FlockError("io", reason, { cause });
  }
}
