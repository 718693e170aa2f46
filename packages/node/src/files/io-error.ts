import { FlockError } from "@flock-signals/core";

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: "no such file or folder",
  ENOTDIR: "part of the path is a file, not a folder",
  EISDIR: "it is a folder",
  EACCES: "permission denied",
  EPERM: "permission denied",
  EROFS: "the file system is read-only",
  ENOSPC: "the disk is full",
  ELOOP: "its symbolic links form a loop",
};

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

export function ioError(action: "read" | "save", file: string, cause: unknown): FlockError {
  if (cause instanceof FlockError) return cause;
  const reason = CAUSES[codeOf(cause) ?? ""] ?? (cause as Error).message;
  return new FlockError("io", `cannot ${action} ${file}: ${reason}.`, { cause });
}
