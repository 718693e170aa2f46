import type { ReactNode } from "react";

const drawings = {
  undo: "M5.5 3 2.5 6l3 3M2.5 6H10a3.5 3.5 0 0 1 0 7H7",
  redo: "m10.5 3 3 3-3 3m3-3H6a3.5 3.5 0 0 0 0 7h3",
  add: "M8 3v10M3 8h10",
  close: "m4 4 8 8m0-8-8 8",
  ascending: "M8 13V3M4.5 6.5 8 3l3.5 3.5",
  descending: "M8 3v10M4.5 9.5 8 13l3.5-3.5",
  unsorted: "m5 6 3-3 3 3M5 10l3 3 3-3",
  down: "m3.5 6 4.5 4.5L12.5 6",
};

export function Icon({ name }: { name: keyof typeof drawings }): ReactNode {
  return (
    <svg className="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={drawings[name]} />
    </svg>
  );
}
