import { type ReactNode, useId } from "react";
import { Button, classes } from "./button.tsx";
import { useCell, useIsSelected, useKeys, useName, useNote, useSession } from "./hooks.ts";

interface Props {
  path: string;
  /** For the model's top level, which has no name. */
  title?: string | undefined;
  caption?: string;
  action?: ReactNode;
  wide?: boolean;
  children: ReactNode;
}

export function Card({ path, title, caption, action, wide, children }: Props): ReactNode {
  const { inspect } = useSession();
  const keys = useKeys(path);
  const { role } = useCell(keys);
  const note = useNote(keys);
  const isSelected = useIsSelected(path);
  const [name, fullName] = [useName(keys, -1), useName(keys)];
  const id = useId();
  return (
    <section className={classes("card", wide && "wide")} aria-labelledby={id}>
      <header className={classes(isSelected && "selected")}>
        <div>
          <h2>
            <span id={id}>
              {title ?? (
                // The keyboard gets here from the details of any value in the card.
                <Button
                  className="name"
                  tabIndex={-1}
                  title="Show details"
                  onClick={() => inspect(path)}
                >
                  {name}
                </Button>
              )}
            </span>{" "}
            <span className="caption quiet">{caption}</span>
          </h2>
          {note && !title && <p className="quiet">{note}</p>}
        </div>
        {role === "rule" && (
          <Button
            className="link"
            aria-label={`Show formula of ${fullName}`}
            onClick={() => inspect(path)}
          >
            Show formula
          </Button>
        )}
        {action}
      </header>
      {children}
    </section>
  );
}
