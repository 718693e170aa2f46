// The one place where bytes become text, and text bytes again.
import { isUtf8 } from "node:buffer";
import { closeSync, openSync, readSync } from "node:fs";
import { TextDecoder } from "node:util";
import { FlockError } from "@flock-signals/core";
import type { ReadOptions } from "@flock-signals/serialize";
import { limitOf } from "@flock-signals/serialize/internal";
import { ioError } from "./io-error.ts";
import { SAVE_AS_CSV } from "./paths.ts";

export interface DecodeOptions extends Pick<ReadOptions, "file" | "limits"> {
  /** The code page of a file that is not Unicode, such as `"windows-1252"` or `"shift_jis"`. */
  readonly encoding?: string | undefined;
}

/** How a text is stored. */
export interface Encoding {
  readonly encoding: "utf-8" | "utf-16le" | "utf-16be";
  readonly hasBom: boolean;
}

export interface Decoded extends Encoding {
  readonly text: string;
  /** The legacy code page that it was read in, if any. */
  readonly codePage?: string;
}

function detect(bytes: Uint8Array): Encoding {
  const [a, b, c] = bytes;
  if (a === 0xff && b === 0xfe) return { encoding: "utf-16le", hasBom: true };
  if (a === 0xfe && b === 0xff) return { encoding: "utf-16be", hasBom: true };
  // Without a mark, UTF-16 shows by the zero half of a first character that is ASCII.
  if (a && b === 0) return { encoding: "utf-16le", hasBom: false };
  if (a === 0 && b) return { encoding: "utf-16be", hasBom: false };
  return { encoding: "utf-8", hasBom: a === 0xef && b === 0xbb && c === 0xbf };
}

function decoderFor(encoding: string): InstanceType<typeof TextDecoder> {
  try {
    return new TextDecoder(encoding, { fatal: true });
  } catch (cause) {
    throw new FlockError("bad-argument", `there is no encoding "${encoding}".`, { cause });
  }
}

function notUtf8(bytes: Uint8Array, file: string | undefined): FlockError {
  const lines = new TextDecoder()
    .decode(bytes)
    .split("\uFFFD", 1)[0]!
    .split(/\r\n?|\n/);
  const location = { file, line: lines.length, column: lines.at(-1)!.length + 1 };
  const cure = 'Save it as UTF-8, or name its code page: { encoding: "windows-1252" }.';
  const reason = `this is not UTF-8, but a legacy encoding or binary data. ${cure}`;
  return new FlockError("syntax", reason, { location });
}

/** Decodes UTF-8 and UTF-16. A code page is never guessed. */
export function decodeText(bytes: Uint8Array, options: DecodeOptions = {}): Decoded {
  const { file } = options;
  const location = { file, line: 1, column: 1 };
  const most = limitOf(options, "bytes");
  if (bytes.length > most) {
    const reason = `larger than ${most} bytes. Raise limits.bytes to read it.`;
    throw new FlockError("limit", reason, { location });
  }
  const head = Buffer.from(bytes.subarray(0, 4)).toString("hex");
  if (head === "504b0304" || head === "d0cf11e0") {
    const reason = `this is a workbook or an archive, and not text. ${SAVE_AS_CSV}`;
    throw new FlockError("syntax", reason, { location });
  }
  if (head === "fffe0000" || head === "0000feff") {
    throw new FlockError("syntax", "this is UTF-32. Save it as UTF-8.", { location });
  }
  const stored = detect(bytes);
  const isLegacy = stored.encoding === "utf-8" && !isUtf8(bytes);
  if (isLegacy && !options.encoding) throw notUtf8(bytes, file);
  const decoder = decoderFor(isLegacy ? options.encoding! : stored.encoding);
  try {
    // Unless it streams, Node 20 takes windows-1252 for Latin-1, and loses the euro sign. Streamed
    // text takes two bytes a character, though, so Unicode is decoded at once.
    const text = decoder.decode(bytes, { stream: isLegacy }) + decoder.decode();
    return { ...stored, text, ...(isLegacy && { codePage: decoder.encoding }) };
  } catch (cause) {
    const reason = `this is not valid ${decoder.encoding}. Save it as UTF-8.`;
    throw new FlockError("syntax", reason, { location, cause });
  }
}

export function encodeText(text: string, { encoding, hasBom }: Encoding): Uint8Array {
  const bytes = Buffer.from(
    hasBom ? `\uFEFF${text}` : text,
    encoding === "utf-8" ? "utf8" : "utf16le",
  );
  return encoding === "utf-16be" ? bytes.swap16() : bytes;
}

/** Stops just past the limit, since a pipe does not tell its size. */
export function readBytes(file: string, options: DecodeOptions = {}): Uint8Array {
  const most = limitOf(options, "bytes");
  const chunks: Uint8Array[] = [];
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, "r");
    for (let size = 0; size <= most; ) {
      const chunk = Buffer.allocUnsafe(65_536);
      const count = readSync(descriptor, chunk);
      if (count === 0) break;
      chunks.push(chunk.subarray(0, count));
      size += count;
    }
    return Buffer.concat(chunks);
  } catch (error) {
    throw ioError("read", file, error);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** Synchronous, so that a watcher knows the file as it was when watching began. */
export function readText(file: string, options: DecodeOptions = {}): Decoded {
  return decodeText(readBytes(file, options), { ...options, file });
}
