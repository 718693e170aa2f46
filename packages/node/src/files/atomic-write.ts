import { randomUUID } from "node:crypto";
import { readlinkSync, realpathSync, rmSync, type Stats } from "node:fs";
import { access, constants, open, readFile, rm, stat } from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";
import { codeOf, ioError } from "./io-error.ts";
import { renameOver } from "./rename.ts";

/** The file that a path leads to, through any symbolic links, even if it does not exist yet. */
export function targetOf(path: string): string {
  try {
    return realpathSync(path);
  } catch (error) {
    if (codeOf(error) !== "ENOENT") throw error;
  }
  const folder = realpathSync(dirname(path));
  try {
    return targetOf(resolve(folder, readlinkSync(path)));
  } catch (error) {
    const isNoLink = (error as NodeJS.ErrnoException).syscall === "readlink";
    if (isNoLink) return join(folder, basename(path));
    throw error;
  }
}

async function replaceable(target: string): Promise<Stats | undefined> {
  const old = await stat(target).catch((error) => {
    if (codeOf(error) !== "ENOENT") throw error;
  });
  if (!old) return undefined;
  if (!old.isFile())
    throw new Error(old.isDirectory() ? "it is a folder" : "it is not a regular file");
  // Renaming would get past a file's own write protection.
  await access(target, constants.W_OK);
  return old;
}

/** Both run in one go with the rename, so that nothing else in this process comes between. */
export interface WriteHooks {
  /** May throw to call the write off. */
  readonly beforeReplace?: (() => void) | undefined;
  readonly afterReplace?: (() => void) | undefined;
}

export interface FileWrite {
  readonly path: string;
  readonly data: string | Uint8Array;
}

/** A file's new content, ready beside it. */
interface Staged {
  readonly path: string;
  readonly target: string;
  readonly fresh: string;
  /** A copy of the old content, to put back if a later file cannot be replaced. */
  readonly backup: string | undefined;
}

/** Temporary files that are removed together. */
class Staging {
  private readonly files: string[] = [];

  async stage({ path, data }: FileWrite, target: string, needsBackup: boolean): Promise<Staged> {
    try {
      const old = await replaceable(target);
      const fresh = await this.write(target, data, old);
      const backup =
        old && needsBackup ? await this.write(target, await readFile(target), old) : undefined;
      return { path, target, fresh, backup };
    } catch (error) {
      throw ioError("save", path, error);
    }
  }

  async clear(): Promise<void> {
    await Promise.all(this.files.map((file) => rm(file, { force: true })));
  }

  private async write(
    target: string,
    data: FileWrite["data"],
    old: Stats | undefined,
  ): Promise<string> {
    const temporary = join(dirname(target), `.${randomUUID()}.tmp`);
    const handle = await open(temporary, "wx", old?.mode);
    this.files.push(temporary);
    try {
      await handle.writeFile(data);
      // Only the owner may keep these, and some file systems have neither.
      if (old) await handle.chown(old.uid, old.gid).catch(() => {});
      if (old) await handle.chmod(old.mode).catch(() => {});
      await handle.sync();
    } finally {
      await handle.close();
    }
    return temporary;
  }
}

function renameAll(staged: readonly Staged[]): void {
  for (const [index, { path, target, fresh }] of staged.entries()) {
    try {
      renameOver(fresh, target);
    } catch (error) {
      for (const done of staged.slice(0, index)) {
        if (done.backup) renameOver(done.backup, done.target);
        else rmSync(done.target);
      }
      throw ioError("save", path, error);
    }
  }
}

async function replace(writes: ReadonlyMap<string, FileWrite>, hooks: WriteHooks): Promise<void> {
  const staging = new Staging();
  try {
    const staged: Staged[] = [];
    for (const [target, write] of writes) {
      staged.push(await staging.stage(write, target, staged.length < writes.size - 1));
    }
    hooks.beforeReplace?.();
    renameAll(staged);
    hooks.afterReplace?.();
  } finally {
    await staging.clear();
  }
}

/** The last write that was begun on each file. */
const pending = new Map<string, Promise<void>>();

export function isBeingWritten(path: string): boolean {
  return pending.has(targetOf(path));
}

/**
 * Replaces all of some files or none, through symbolic links and keeping their permissions. Writes
 * to one file land in the order of the calls.
 */
export async function writeAllAtomically(
  files: readonly FileWrite[],
  hooks: WriteHooks = {},
): Promise<void> {
  const writes = new Map<string, FileWrite>();
  let path = "";
  try {
    for (const file of files) {
      path = file.path;
      writes.set(targetOf(path), file);
    }
    const targets = [...writes.keys()];
    const earlier = Promise.allSettled(targets.map((target) => pending.get(target)));
    const write = earlier.then(() => replace(writes, hooks));
    for (const target of targets) pending.set(target, write);
    await write.finally(() => {
      for (const target of targets) if (pending.get(target) === write) pending.delete(target);
    });
  } catch (error) {
    throw ioError("save", path, error);
  }
}

/** Replaces one file, whole or not at all. */
export function writeAtomically(
  path: string,
  data: FileWrite["data"],
  hooks: WriteHooks = {},
): Promise<void> {
  return writeAllAtomically([{ path, data }], hooks);
}
