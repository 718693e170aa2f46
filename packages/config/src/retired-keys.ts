import { FlockError, type Path } from "@flock-signals/core";
import { formatPath, keysTo, parsePath } from "@flock-signals/core/paths";
import { amendPolicy, sectionOf } from "./guard/guard.ts";
import { idOf } from "./guard/retirement.ts";
import { expectConfig, type Retirement } from "./guard/section.ts";

function retire(cfg: object, path: Path, retirement: Retirement): void {
  const keys = parsePath(path);
  if (keys.length === 0) throw new FlockError("bad-argument", "expected the path of a key.");
  const retired = new Map(sectionOf(cfg).policy.retired).set(idOf(keys), retirement);
  amendPolicy(cfg, { retired });
}

/**
 * Has writes to a key ignored with a warning, so that old files and command lines still load.
 *
 * @example
 * const cfg = config({ lr: 0.1 });
 * deprecateKey(cfg, "use_gpu");
 * merge(cfg, { use_gpu: true, lr: 0.2 }, { onWarning() {} });
 * snapshot(cfg); // => { lr: 0.2 }
 */
export function deprecateKey(cfg: object, path: Path, message?: string): void {
  expectConfig(cfg, "deprecateKey");
  retire(cfg, path, { message });
}

/**
 * Has writes to a key's old name refused, with an error that gives the new one and `message`.
 *
 * @example
 * const cfg = config({ optim: { lr: 0.1 } });
 * renameKey(cfg, "lr", "optim.lr");
 * merge(cfg, { lr: 0.2 }); // throws renamed-key
 */
export function renameKey(cfg: object, from: Path, to: Path, message?: string): void {
  expectConfig(cfg, "renameKey");
  retire(cfg, from, { renamedTo: formatPath([...keysTo(cfg), ...parsePath(to)]), message });
}
