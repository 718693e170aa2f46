// Small forms whose text reaches the model only when they are submitted.
import { type ComponentProps, type FormEvent, type ReactNode, useState } from "react";
import { reasonOf } from "../model/text.ts";
import { Complaint } from "./complaint.tsx";

/** A labelled box. Until it is submitted, the browser undoes what is typed in it. */
export function Entry({ label, ...props }: { label: string } & ComponentProps<"input">): ReactNode {
  return (
    <label className="labelled">
      <span className="quiet">{label}</span>
      <input
        className="input entry"
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        {...props}
      />
    </label>
  );
}

export function Choice({
  label,
  ...props
}: { label: string } & ComponentProps<"select">): ReactNode {
  return (
    <label className="labelled">
      <span className="quiet">{label}</span>
      <select className="input" aria-label={label} {...props} />
    </label>
  );
}

interface FormProps {
  /** Gets the text of each named control. What it throws is shown below them. */
  onSubmit(text: (name: string) => string): void;
  children: ReactNode;
}

export function Form({ onSubmit, children }: FormProps): ReactNode {
  const [complaint, setComplaint] = useState<string>();
  function submit(event: FormEvent<HTMLFormElement>): void {
    event.preventDefault();
    const data = new FormData(event.currentTarget);
    try {
      onSubmit((name) => `${data.get(name) ?? ""}`.trim());
      setComplaint(undefined);
    } catch (error) {
      setComplaint(reasonOf(error));
    }
  }
  return (
    <form className="form" onSubmit={submit}>
      {children}
      {complaint && <Complaint role="alert" text={complaint} />}
    </form>
  );
}

/** A heading that opens. What is under it is drawn, and so calculated, only while it is open. */
export function Disclosure({ title, children }: { title: string; children: ReactNode }): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <details onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{title}</summary>
      {isOpen && <div className="stack">{children}</div>}
    </details>
  );
}
