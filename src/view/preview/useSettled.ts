import { useLayoutEffect, useState } from 'preact/hooks';

/** Longer than a repeating key's interval, and too short to notice. */
const SETTLE_MS = 50;

/** Follows a value once it has stopped changing. */
export function useSettled<Value>(value: Value): Value {
  const [settled, setSettled] = useState(value);
  useLayoutEffect(() => {
    const timer = setTimeout(() => setSettled(value), SETTLE_MS);
    return () => clearTimeout(timer);
  }, [value]);
  return settled;
}
