interface ChoiceProps<Value extends string> {
  readonly legend: string;
  /** Value to label. */
  readonly choices: Readonly<Partial<Record<Value, string>>>;
  readonly chosen: Value;
  choose(value: Value): void;
}

/** One of a few, side by side. */
export function Choice<Value extends string>({ legend, choices, chosen, choose }: ChoiceProps<Value>) {
  return (
    <fieldset class="choice">
      <legend class="unseen">{legend}</legend>
      {(Object.keys(choices) as Value[]).map((value) => (
        <button key={value} type="button" aria-pressed={value === chosen} onClick={() => choose(value)}>
          {choices[value]}
        </button>
      ))}
    </fieldset>
  );
}
