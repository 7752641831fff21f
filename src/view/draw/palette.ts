/** For files that leave the editor: plain colours, which every SVG program understands. */
export const PRINT_PALETTE = {
  paper: '#ffffff',
  ink: '#1f2328',
  muted: '#59636e',
  room: '#1a85ff',
  /** A full room, as it looks on the paper. */
  tint: '#badaff',
  kept: '#57606a',
  added: '#1a7f37',
  removed: '#a32fc4',
  short: '#bf8803',
  error: '#d1242f',
};

export type Palette = Readonly<typeof PRINT_PALETTE>;

/** Follows the editor's theme through the variables in hall.css. */
export const THEME_PALETTE = Object.fromEntries(
  Object.keys(PRINT_PALETTE).map((name) => [name, `var(--${name})`]),
) as Palette;
