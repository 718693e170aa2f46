import { asyncRule, flock, fork } from "flock-signals";
import { observer, useAsync, useComputed, useField, useModel, useValue } from "flock-signals/react";
import { useValue as useSolidValue } from "flock-signals/solid";
import { toStore } from "flock-signals/svelte";
import { useValue as useVueValue } from "flock-signals/vue";
import type { Accessor } from "solid-js";
import type { Writable } from "svelte/store";
import { expectTypeOf } from "vitest";
import { type Ref, shallowRef } from "vue";

const order = flock({
  note: "",
  rows: [{ qty: 1 }],
  get total(): number {
    return this.rows.length;
  },
});
declare const index: number;
declare const anyPath: string;

expectTypeOf(useValue(order, "rows[0].qty")).toEqualTypeOf<number>();
expectTypeOf(useValue(order, ["rows", index])).toEqualTypeOf<{ readonly qty: number }>();
expectTypeOf(useValue(order, `rows[${index}].qty`)).toEqualTypeOf<number>();
expectTypeOf(useValue(order, anyPath)).toBeUnknown();
expectTypeOf(useValue(order).total).toEqualTypeOf<number>();
expectTypeOf(useComputed(() => order.total > 1, [])).toEqualTypeOf<boolean>();
// @ts-expect-error: no such path
useValue(order, "totl");
// @ts-expect-error: a snapshot is read-only
useValue(order).note = "";

const [note, setNote] = useField(order, "note");
expectTypeOf(note).toEqualTypeOf<string>();
setNote((current) => current.trim());
// @ts-expect-error: not a string
setNote(1);
const [rows, setRows] = useField(order, "rows");
setRows([...rows, { qty: 2 }]);

const owned = useModel(() => ({
  count: 1,
  get label() {
    return this.count.toFixed();
  },
}));
expectTypeOf(owned).toEqualTypeOf<{ count: number; label: string }>();
const shaped = useModel<{ a: number; b: number }>(() => ({ a: 1, b: (self) => self.a }));
expectTypeOf(shaped.b).toEqualTypeOf<number>();
expectTypeOf(useModel(() => fork(order))).toEqualTypeOf<typeof order>();

expectTypeOf(useVueValue(order, "note")).toEqualTypeOf<Ref<string>>();
expectTypeOf(useVueValue(order).value.rows).toEqualTypeOf<{ qty: number }[]>();
expectTypeOf(useVueValue(shallowRef(order), "total").value).toEqualTypeOf<number>();
expectTypeOf(
  useVueValue(
    () => order,
    () => ["rows", index, "qty"],
  ).value,
).toEqualTypeOf<number>();
// @ts-expect-error: no such path
useVueValue(order, "totl");

expectTypeOf(toStore(order, "rows[0].qty")).toExtend<Writable<number>>();
// @ts-expect-error: not a string
toStore(order, "note").set(1);
// @ts-expect-error: no such path
toStore(order, "totl");

expectTypeOf(useSolidValue(order, "total")).toEqualTypeOf<Accessor<number>>();
expectTypeOf(useSolidValue(() => order)().note).toEqualTypeOf<string>();
expectTypeOf(
  useSolidValue(
    () => order,
    () => ["rows", index, "qty"],
  )(),
).toEqualTypeOf<number>();
// @ts-expect-error: no such path
useSolidValue(order, "totl");

export function useGeneric<T extends { name: string; home: { zip: number } }>(
  node: T,
  maybe: T | null,
): void {
  expectTypeOf(useValue(node, "name")).toEqualTypeOf<string>();
  expectTypeOf(useValue(node, "home.zip")).toEqualTypeOf<number>();
  expectTypeOf(useValue(maybe, "name")).toEqualTypeOf<string | undefined>();
  useField(node, "name")[1]("Ada");
  expectTypeOf(useVueValue(node, "name").value).toEqualTypeOf<string>();
  expectTypeOf(useVueValue(() => node, "name").value).toEqualTypeOf<string>();
  expectTypeOf(useSolidValue(node, "name")()).toEqualTypeOf<string>();
  expectTypeOf(useSolidValue(() => node, "name")()).toEqualTypeOf<string>();
  toStore(node, "name").set("Ada");
  useVueValue(() => node).value satisfies T;
  useVueValue(node).value satisfies T;
  // @ts-expect-error: no such path
  useValue(node, "nmae");
}

declare const selected: typeof order | null;
declare const list: { qty: number }[] | undefined;
declare const either: { id: number; a: 1 } | { id: number; b: 2 } | null;
expectTypeOf(useValue(selected, "total")).toEqualTypeOf<number | undefined>();
expectTypeOf(useValue(selected)?.note).toEqualTypeOf<string | undefined>();
expectTypeOf(useValue(list, "[0].qty")).toEqualTypeOf<number | undefined>();
expectTypeOf(useValue(either, "id")).toEqualTypeOf<number | undefined>();
expectTypeOf(useValue(null, "total")).toBeUnknown();
expectTypeOf(useField(selected, "note")[0]).toEqualTypeOf<string | undefined>();
expectTypeOf(useVueValue(selected, "note").value).toEqualTypeOf<string | undefined>();
expectTypeOf(useVueValue(() => selected, "note").value).toEqualTypeOf<string | undefined>();
expectTypeOf(useVueValue(shallowRef(selected), "note").value).toEqualTypeOf<string | undefined>();
expectTypeOf(useVueValue(() => selected).value?.note).toEqualTypeOf<string | undefined>();
expectTypeOf(useSolidValue(() => selected, "note")()).toEqualTypeOf<string | undefined>();
expectTypeOf(useSolidValue(() => selected)()?.note).toEqualTypeOf<string | undefined>();
expectTypeOf(toStore(selected, "note")).toExtend<Writable<string | undefined>>();
// @ts-expect-error: no such path
useValue(selected, "totl");
// @ts-expect-error: no such path
useVueValue(() => selected, "totl");
// @ts-expect-error: no such path
useSolidValue(() => selected, "totl");

// @ts-expect-error: no such path
useVueValue(() => order, "totl");
// @ts-expect-error: no such path
useVueValue(shallowRef(order), "totl");
// @ts-expect-error: no such path
useSolidValue(() => order, "totl");
expectTypeOf(useVueValue(shallowRef(order)).value.note).toEqualTypeOf<string>();

const page = flock({ user: asyncRule(async () => ({ name: "Ada" })) });
expectTypeOf(useAsync(page, "user")).toEqualTypeOf<{ readonly name: string }>();
expectTypeOf(useAsync(index ? page : null, "user")?.name).toEqualTypeOf<string | undefined>();

const Label = observer((props: { text: string }) => props.text);
expectTypeOf(Label).parameter(0).toEqualTypeOf<{ text: string }>();
