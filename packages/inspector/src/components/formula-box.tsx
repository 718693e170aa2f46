// The box in which a formula is written, with suggestions for the word at the caret.
import { untracked } from "@flock-signals/core";
import {
  type ComponentProps,
  type KeyboardEvent,
  type ReactNode,
  type RefObject,
  useId,
  useState,
} from "react";
import { type Completion, complete, type Suggestion } from "../formulas/completion.ts";
import { scopeAt } from "../formulas/scope.ts";
import type { Keys } from "../model/tree.ts";
import { useSession } from "./hooks.ts";

interface Props extends Omit<ComponentProps<"textarea">, "ref"> {
  keys: Keys;
  box: RefObject<HTMLTextAreaElement | null>;
  onText(text: string): void;
}

export function FormulaBox({ keys, box, onText, onKeyDown, ...props }: Props): ReactNode {
  const { model } = useSession();
  const [completion, setCompletion] = useState<Completion & { text: string; caret: number }>();
  /** Enter applies the formula, unless a suggestion has been chosen with the arrows. */
  const [chosen, setChosen] = useState<number>();
  const id = useId();
  const suggestions = completion && completion.text === props.value ? completion.suggestions : [];

  function suggest({ value: text, selectionStart: caret }: HTMLTextAreaElement): void {
    const found = untracked(() => complete(text.slice(0, caret), scopeAt(model, keys)));
    setCompletion({ ...found, text, caret });
    setChosen(undefined);
  }

  function accept({ name, isFunction }: Suggestion): void {
    const field = box.current!;
    field.setRangeText(isFunction ? `${name}(` : name, completion!.start, completion!.caret, "end");
    field.focus();
    onText(field.value);
    setCompletion(undefined);
  }

  /** Says whether the key was for the suggestions. */
  function takes({ key, shiftKey }: KeyboardEvent): boolean {
    const { length } = suggestions;
    if (length === 0 || shiftKey || box.current!.selectionStart !== completion!.caret) return false;
    if (key === "ArrowDown") setChosen(((chosen ?? -1) + 1) % length);
    else if (key === "ArrowUp") setChosen(((chosen ?? 0) + length - 1) % length);
    else if (key === "Escape") setCompletion(undefined);
    else if (key === "Tab" || (key === "Enter" && chosen !== undefined))
      accept(suggestions[chosen ?? 0]!);
    else return false;
    return true;
  }

  return (
    <div>
      <textarea
        {...props}
        ref={box}
        className="input formula"
        spellCheck={false}
        autoCapitalize="off"
        aria-autocomplete="list"
        aria-controls={suggestions.length > 0 ? id : undefined}
        aria-activedescendant={
          chosen === undefined || suggestions.length === 0 ? undefined : `${id}-${chosen}`
        }
        onChange={({ target }) => {
          onText(target.value);
          suggest(target);
        }}
        onKeyDown={(event) => {
          if (!takes(event)) return onKeyDown?.(event);
          event.preventDefault();
          event.stopPropagation();
        }}
      />
      {/* The line is there even when it is empty, so that the buttons below it never move. */}
      <div className="suggestions">
        {suggestions.length > 0 && (
          <div id={id} role="listbox" aria-label="Suggestions">
            {suggestions.map((suggestion, index) => (
              <code
                key={`${suggestion.name} ${suggestion.isFunction}`}
                id={`${id}-${index}`}
                // biome-ignore lint/a11y/noNoninteractiveElementToInteractiveRole: the box keeps the focus.
                role="option"
                tabIndex={-1}
                className="chip"
                aria-selected={index === (chosen ?? 0)}
                onMouseDown={(event) => {
                  event.preventDefault();
                  accept(suggestion);
                }}
              >
                {suggestion.name}
                {suggestion.isFunction && "()"}
              </code>
            ))}
          </div>
        )}
      </div>
    </div>
  );
}
