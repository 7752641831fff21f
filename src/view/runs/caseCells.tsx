import type { JSX } from 'preact';
import { formatRelative } from '../../core/runs/wording';

export const relativeBar = (relative: number): JSX.Element => (
  <span class="relative">
    {formatRelative(relative)}
    <span class="meter" aria-hidden="true">
      <span style={{ width: `${100 * relative}%` }} />
    </span>
  </span>
);

export function CompareLink(props: { text: string; label: string; onClick: () => void }): JSX.Element {
  const onClick = (event: MouseEvent): void => {
    // The row's own click would open the preview as well.
    event.stopPropagation();
    props.onClick();
  };
  return (
    <button type="button" class="link" aria-label={props.label} title={props.label} onClick={onClick}>
      {props.text}
    </button>
  );
}
