// eslint-disable-next-line @typescript-eslint/no-explicit-any
const lab = globalThis as any;
export const o = (name: string, value: number): number => (lab.knob ? lab.knob(name, value) : value);
export const note = (text: string): void => lab.note?.(text);
