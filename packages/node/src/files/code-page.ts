// Node can decode a legacy code page but not encode one, so its decoder is asked for every character.

import { TextDecoder } from "node:util";

const tables = new Map<string, Map<string, readonly number[]>>();

function tableOf(codePage: string): Map<string, readonly number[]> {
  const decoder = new TextDecoder(codePage);
  const table = new Map<string, readonly number[]>();
  function learn(...bytes: number[]): boolean {
    const char = decoder.decode(Uint8Array.from(bytes), { stream: true }) + decoder.decode();
    const isValid = char.length === 1 && char !== "\uFFFD";
    if (isValid && !table.has(char)) table.set(char, bytes);
    return isValid;
  }
  const leads = Array.from({ length: 256 }, (_, byte) => byte).filter((byte) => !learn(byte));
  for (const lead of leads) for (let trail = 0x40; trail < 256; trail++) learn(lead, trail);
  return table;
}

/** The bytes of a text in a code page, unless it has a character that the page lacks. */
export function encodeInCodePage(text: string, codePage: string): Uint8Array | undefined {
  const table = tables.get(codePage) ?? tableOf(codePage);
  tables.set(codePage, table);
  const bytes = new Uint8Array(text.length * 2);
  let length = 0;
  for (const char of text) {
    const encoded = table.get(char);
    if (!encoded) return undefined;
    for (const byte of encoded) bytes[length++] = byte;
  }
  return bytes.subarray(0, length);
}
