import * as l10n from '@vscode/l10n';
import type { Palette } from './palette';
import { tag, type Attributes, type Tag } from './svg';

/** How each thing is painted. No two differ by colour alone. */
export type Marks = Readonly<
  Record<'room' | 'short' | 'floor' | 'overlap' | 'bad' | 'kept' | 'added' | 'removed' | 'moved', Attributes>
>;

/** `weight` thins the lines of a small picture. */
export function marksOf(palette: Palette, weight = 1): Marks {
  const dashes = `${5 * weight} ${2 * weight}`;
  return {
    room: { fill: palette.room, 'fill-opacity': 0.3 },
    short: { fill: 'url(#short-pattern)' },
    floor: { fill: 'url(#floor-pattern)' },
    overlap: { fill: 'url(#overlap-pattern)', stroke: palette.error, 'stroke-width': 1.5 * weight },
    bad: {
      fill: palette.error,
      'fill-opacity': 0.1,
      stroke: palette.error,
      'stroke-width': 2.5 * weight,
      'stroke-dasharray': `0.1 ${5 * weight}`,
      'stroke-linecap': 'round',
    },
    kept: { fill: 'none', stroke: palette.kept, 'stroke-width': 1, 'stroke-opacity': weight },
    added: { fill: 'none', stroke: palette.added, 'stroke-width': 3 * weight },
    removed: { fill: 'none', stroke: palette.removed, 'stroke-width': 2 * weight, 'stroke-dasharray': dashes },
    moved: { fill: 'none', stroke: palette.ink, 'stroke-width': 1.2, 'stroke-opacity': 0.8 },
  };
}

/** The fills that the marks refer to. A page needs them once. */
export function drawPatterns(palette: Palette): Tag {
  const tile = (id: string, angle: number, ...content: Tag[]): Tag =>
    tag(
      'pattern',
      { id, width: 6, height: 6, patternUnits: 'userSpaceOnUse', patternTransform: `rotate(${angle})` },
      ...content,
    );
  const hatch = (colour: string, d: string): Tag[] => [
    tag('rect', { width: 6, height: 6, fill: colour, 'fill-opacity': 0.22 }),
    tag('path', { d, stroke: colour, 'stroke-width': 1.4, 'stroke-opacity': 0.8 }),
  ];
  return tag(
    'defs',
    {},
    tile('floor-pattern', 0, tag('circle', { cx: 3, cy: 3, r: 0.8, fill: palette.muted, 'fill-opacity': 0.6 })),
    tile('short-pattern', 45, ...hatch(palette.short, 'M3 0V6')),
    tile('overlap-pattern', 45, ...hatch(palette.error, 'M3 0V6M0 3H6')),
  );
}

export const SWATCH = { width: 18, height: 12 };

interface LegendEntry {
  readonly mark: keyof Marks;
  readonly label: string;
  readonly swatch: Tag;
}

/** The key to each mark, the most telling first. */
export function legendOf(palette: Palette): LegendEntry[] {
  const marks = marksOf(palette);
  const box = { x: 1, y: 1, width: SWATCH.width - 2, height: SWATCH.height - 2 };
  const area = (mark: keyof Marks, label: string): LegendEntry => ({
    mark,
    label,
    swatch: tag('rect', { ...box, stroke: palette.kept, ...marks[mark] }),
  });
  const line = (mark: keyof Marks, label: string, d = `M0 6H${SWATCH.width}`): LegendEntry => ({
    mark,
    label,
    swatch: tag('path', { d, ...marks[mark] }),
  });
  return [
    area('overlap', l10n.t('Overlap')),
    area('bad', l10n.t('Bad room')),
    area('short', l10n.t('Short room')),
    line('added', l10n.t('Put up')),
    line('removed', l10n.t('Taken down')),
    line('moved', l10n.t('Moved'), `M1 6H${SWATCH.width - 2}m-4 -4l4 4l-4 4`),
    line('kept', l10n.t('Kept')),
    area('floor', l10n.t('Free floor')),
  ];
}
