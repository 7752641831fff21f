export interface Sort {
  /** A column's id. */
  readonly column: string;
  readonly descending: boolean;
}

export type SortKey = number | string | undefined;

const collator = new Intl.Collator(undefined, { numeric: true });

function compareKeys(a: SortKey, b: SortKey, direction: number): number {
  if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined);
  if (typeof a === 'number' && typeof b === 'number') return direction * (a - b);
  return direction * collator.compare(String(a), String(b));
}

/** Stable. Rows without a key come last in both directions. */
export function sortRows<Row>(rows: readonly Row[], keyOf: (row: Row) => SortKey, descending: boolean): Row[] {
  return [...rows].sort((a, b) => compareKeys(keyOf(a), keyOf(b), descending ? -1 : 1));
}
