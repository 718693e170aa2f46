import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Key } from "@flock-signals/core";
import { setOwn } from "@flock-signals/core/internal";
import { ioError } from "../errors.ts";
import type { Values } from "../types.ts";
import { binaryType, bytesOf, fromBytes } from "./binary.ts";
import { decode, encode } from "./json.ts";

/** Larger artifacts are read on first use, so that loading a sweep does not load every model. */
const EAGER_BYTES = 64 * 1024;

/** How `result.json` lists a file of the `artifacts` folder. */
export interface ArtifactEntry {
  readonly name: string;
  readonly file: string;
  /** `text`, `json`, or the name of a binary type. */
  readonly type: string;
  readonly bytes: number;
}

/** A value as the contents of a file. */
export function pack(value: unknown, keys: readonly Key[]): { type: string; data: Buffer } {
  if (typeof value === "string") return { type: "text", data: Buffer.from(value) };
  const type = binaryType(value);
  if (type) return { type, data: bytesOf(value) };
  return { type: "json", data: Buffer.from(JSON.stringify(encode(value, keys))) };
}

export function unpack(type: string, data: Buffer): unknown {
  if (type === "text") return data.toString();
  return type === "json" ? decode(JSON.parse(data.toString())) : fromBytes(type, data);
}

export function sha256(data: string | Uint8Array): string {
  return createHash("sha256").update(data).digest("hex");
}

/** Text as a file name that is valid everywhere and cannot name another folder. */
export function safeName(text: string, longest: number): string {
  return text
    .replace(/[^\w.-]+/g, "_")
    .slice(0, longest)
    .replace(/^[.-]|\.$/g, "_")
    .replace(/^(?=$|(con|prn|aux|nul|com\d|lpt\d)(\.|$))/i, "_");
}

export function saveArtifacts(dir: string, artifacts: Values): ArtifactEntry[] {
  const taken = new Set<string>();
  return Object.entries(artifacts).map(([name, value]) => {
    const { type, data } = pack(value, ["artifacts", name]);
    let file = safeName(name, 100) + (type === "json" && !name.endsWith(".json") ? ".json" : "");
    // Some file systems ignore case.
    while (taken.has(file.toLowerCase())) file = `${taken.size}-${file}`;
    taken.add(file.toLowerCase());
    mkdirSync(join(dir, "artifacts"), { recursive: true });
    writeFileSync(join(dir, "artifacts", file), data);
    return { name, file, type, bytes: data.length };
  });
}

/** The artifacts of a run. Throws if a file is missing or has been cut short. */
export function loadArtifacts(dir: string, entries: readonly ArtifactEntry[]): Values {
  const artifacts: Values = {};
  for (const { name, file, type, bytes } of entries) {
    if (!/^\w[\w.-]*$/.test(file)) throw new Error(`"${file}" is not the name of an artifact`);
    const path = join(dir, "artifacts", file);
    const size = statSync(path, { throwIfNoEntry: false })?.size;
    if (size === undefined) throw new Error(`artifacts/${file} is missing`);
    if (size !== bytes) throw new Error(`artifacts/${file} has ${size} bytes, not ${bytes}`);
    const read = (): unknown => {
      try {
        return unpack(type, readFileSync(path));
      } catch (error) {
        throw ioError(`read ${path}`, error);
      }
    };
    if (bytes <= EAGER_BYTES) {
      setOwn(artifacts, name, read());
    } else {
      let value: unknown;
      Object.defineProperty(artifacts, name, { enumerable: true, get: () => (value ??= read()) });
    }
  }
  return artifacts;
}
