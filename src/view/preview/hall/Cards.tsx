import * as l10n from '@vscode/l10n';
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { segmentLength } from '../../../core/plan/partitions';
import { formatNumber, signClass } from '../../common/numbers';
import { formatRanges, lineName, shortfallSum, wordsOf } from '../../draw/billWording';
import { clamp } from '../../draw/geometry';
import { ItemReason } from '../details/Bill';
import type { Bills } from '../useBills';
import type { PointedPartition } from './partitionAt';
import type { RoomFacts } from './roomFacts';
import type { Pixel } from './useHallPointer';

const GAP = 14;

/** Floats beside a pixel of the hall, on whichever side the window has space. */
export function Card({ at, children }: { at: Pixel; children: ComponentChildren }): JSX.Element {
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const card = ref.current!;
    const hall = card.parentElement!.getBoundingClientRect();
    const place = (point: number, length: number, space: number): string => {
      const start = point + GAP + length <= space ? point + GAP : point - GAP - length;
      return `${clamp(start, 0, space - length)}px`;
    };
    card.style.left = place(hall.left + at.x, card.offsetWidth, document.documentElement.clientWidth);
    card.style.top = place(hall.top + at.y, card.offsetHeight, window.innerHeight);
  });
  return (
    <div class="card" role="tooltip" ref={ref}>
      {children}
    </div>
  );
}

export function Line({ label, value, tone }: { label: string; value?: string; tone?: string }): JSX.Element {
  return (
    <div>
      <span class="muted">{label}</span> <span class={tone}>{value}</span>{' '}
    </div>
  );
}

export function RoomLines({ facts }: { readonly facts: RoomFacts }): JSX.Element {
  const { booking, corners, size, area, request, missingArea, shortfallCost, fault } = facts;
  return (
    <>
      <b>{l10n.t('Booking {0}', booking)} </b>
      {corners && <Line label={l10n.t('Corners')} value={corners} />}
      {size && <Line label={l10n.t('Area')} value={`${size} = ${formatNumber(area)}`} />}
      <Line label={l10n.t('Request')} value={formatNumber(request)} />
      {size && (
        <Line
          label={l10n.t('Shortfall cost')}
          value={missingArea ? `${shortfallSum(missingArea)} = ${formatNumber(shortfallCost)}` : '0'}
          tone={signClass(shortfallCost)}
        />
      )}
      {fault && <p class="bad">{fault}</p>}
    </>
  );
}

interface PartitionProps extends PointedPartition {
  /** Those on which the partition stands. */
  readonly days: readonly number[];
  readonly bills: Bills;
}

export function PartitionLines({ segment, item, days, bills }: PartitionProps): JSX.Element {
  return (
    <>
      {item ? (
        <p class="bill-line">
          <span class={`item-title item-${item.kind}`}>{wordsOf(item).title} </span>
          <span class="item-cost">{formatNumber(item.cost)} </span>
          <ItemReason {...{ item, bills }} />
        </p>
      ) : (
        <>
          <b>{l10n.t('Partition at {0}', lineName(segment))} </b>
          <Line label={l10n.t('Length')} value={formatNumber(segmentLength(segment))} />
        </>
      )}
      {days.length > 0 && <Line label={l10n.t('Stands here on days')} value={formatRanges(days)} />}
    </>
  );
}
