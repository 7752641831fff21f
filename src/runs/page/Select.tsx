import type { JSX } from 'preact';

export interface Choice {
  readonly id: string;
  readonly title: string;
}

interface Props {
  readonly label: string;
  readonly value: string;
  readonly choices: readonly Choice[];
  /** More choices, under a heading of their own. */
  readonly folded?: { readonly title: string; readonly choices: readonly Choice[] };
  readonly onChange: (id: string) => void;
}

const option = ({ id, title }: Choice): JSX.Element => (
  <option key={id} value={id}>
    {title}
  </option>
);

export function Select({ label, value, choices, folded, onChange }: Props): JSX.Element {
  return (
    <select aria-label={label} title={label} value={value} onChange={(event) => onChange(event.currentTarget.value)}>
      {choices.map(option)}
      {folded?.choices.length ? <optgroup label={folded.title}>{folded.choices.map(option)}</optgroup> : null}
    </select>
  );
}
