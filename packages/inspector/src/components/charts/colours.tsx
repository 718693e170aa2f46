import type { ReactNode } from "react";

/** As many as the style sheet defines. Later series take them again, with a dashed line. */
export const COLOURS = 6;

export function colourOf(index: number): string {
  return `var(--series-${index % COLOURS})`;
}

export function Swatch({ colour }: { colour: number }): ReactNode {
  return <span className="swatch" style={{ background: colourOf(colour) }} />;
}
