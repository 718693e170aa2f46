import {
  action,
  constant,
  dataset,
  flock,
  patch,
  reconcile,
  snapshot,
  subscribe,
} from "flock-signals";
import { expectTypeOf } from "vitest";

// A recursive type is followed only as far as it is used.
type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
const loose = flock({ meta: {} as Record<string, Json>, value: null as Json });
loose.meta.x = 1;
loose.meta.y = { deep: [1, { deeper: null }] };
loose.value = loose.meta;
expectTypeOf(loose.value).toExtend<Json>();
// @ts-expect-error: JSON has no dates
loose.meta.z = new Date();
expectTypeOf(snapshot(loose).meta.x).not.toBeAny();
reconcile(loose, dataset(loose));
subscribe(loose, "meta.x", (value) => expectTypeOf(value).not.toBeAny());
patch(loose, "meta.x", [1]);

const shaped = flock<{ meta: Record<string, Json> }>({ meta: { a: [1, { b: 2 }] } });
shaped.meta.x = [[1]];
expectTypeOf(shaped).toEqualTypeOf<{ meta: Record<string, Json> }>();
expectTypeOf(flock({ pair: [1, "a"] as [number, string] }).pair).toEqualTypeOf<[number, string]>();

// Where a shape has a function, a bare one would be taken for a rule.
class Money {
  format(): string {
    return "";
  }
}
interface Dialog {
  onConfirm: () => void;
  onClose?: ((why: string) => void) | null;
  format: (n: number) => string;
  buttons: { label: string; onClick: () => void }[];
  price: Money;
  next: Dialog | null;
}
const dialog = flock<Dialog>({
  onConfirm: action(() => {}),
  format: constant((n: number) => `${n}`),
  buttons: [],
  price: constant(new Money()),
  next: null,
});
expectTypeOf(dialog).toExtend<Dialog>();
expectTypeOf(dialog.format(1)).toBeString();
dialog.onConfirm = action(() => {});
dialog.onClose = action((why) => expectTypeOf(why).toBeString());
dialog.onClose = null;
dialog.price = new Money();
dialog.buttons.push({ label: "OK", onClick: action(() => {}) });
patch(
  dialog,
  "onConfirm",
  action(() => {}),
);
// @ts-expect-error: it needs action()
dialog.onConfirm = () => {};
// @ts-expect-error: so does one that is optional
dialog.onClose = () => {};
// @ts-expect-error: and one in a row
dialog.buttons.push({ label: "OK", onClick() {} });
// @ts-expect-error: and one in a patch
patch(dialog, "onConfirm", () => {});
// @ts-expect-error: and one in the definition
flock<{ onConfirm: () => void }>({ onConfirm: () => {} });
