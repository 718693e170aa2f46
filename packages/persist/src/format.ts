// The stored text. Every later release must read it: `test/fixtures` has a sample of each format.
import { fail } from "@flock-signals/core/internal";
import { isJsonObject, type Json } from "./json.ts";
import { isVersion } from "./options.ts";

const FORMAT = 1;

export interface Stored {
  /** The user's version of the data's shape. */
  readonly version: number;
  readonly data: Json;
  /** The paths of the defaults that were deleted. */
  readonly removed: string[][];
}

export function toText({ version, data, removed }: Stored): string {
  const header = { format: FORMAT, version };
  return JSON.stringify({ ...header, data, removed: removed.length > 0 ? removed : undefined });
}

/** Gives `undefined` for a format that only a later release can read. */
export function fromText(text: string): Stored | undefined {
  const json: unknown = JSON.parse(text);
  const { format, version, data, removed = [] } = isJsonObject(json) ? json : ({} as never);
  if (isVersion(format) && format > FORMAT) return undefined;
  if (format !== FORMAT || !isVersion(version) || !data || !Array.isArray(removed))
    fail("syntax", "", "it was not written by persist().");
  return { version, data, removed: removed as string[][] };
}
