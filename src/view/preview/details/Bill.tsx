import bulb from '@vscode/codicons/src/icons/lightbulb.svg';
import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { BillItem } from '../../../core/report/bill';
import { wholeDaySaving } from '../../../core/savings/billItems';
import type { Saving } from '../../../core/savings/types';
import { describeSaved, describeSaving } from '../../../core/savings/wording';
import { Icon } from '../../common/Button';
import { formatNumber } from '../../common/numbers';
import { billSummary, describeWhyPaid, restCaption, totalCost, wordsOf } from '../../draw/billWording';
import { dayCost, type Layout } from '../../draw/layout';
import { isSaving, type BillLine, type Bills } from '../useBills';

/** A day can have hundreds of items. Laying out text is slow, so they are added as the list is scrolled. */
const ITEMS_PER_PAGE = 10;

/** How an item's cost comes about, and why it was paid. */
export function ItemReason({ item, bills }: { readonly item: BillItem; readonly bills: Bills }): JSX.Element {
  const why = bills.whyPaid(item);
  const { detail, reason = why && describeWhyPaid(why) } = wordsOf(item);
  return (
    <span class="item-reason">
      <span class="muted">{detail}.</span> {reason && `${reason} `}
    </span>
  );
}

interface SavingProps {
  readonly saving: Saving;
  /** Of the item that it avoids. */
  readonly cost?: number;
  readonly bills: Bills;
  readonly tabIndex: number;
}

/** Pointing at it shows the saving in the hall, and a click applies it. */
function SavingButton({ saving, cost, bills, tabIndex }: SavingProps): JSX.Element {
  const { apply } = bills;
  const [how, saved] = [describeSaving(saving), describeSaved(saving, cost)];
  const show = (event: Event): void => {
    event.stopPropagation();
    bills.hover(saving);
  };
  return (
    <button
      type="button"
      class={cost !== undefined && saving.saved > cost ? 'saving long' : 'saving'}
      tabIndex={tabIndex}
      title={apply ? `${how}\n${l10n.t('Click to apply.')}` : how}
      aria-label={`${how}: ${saved}`}
      onPointerMove={show}
      onFocus={show}
      onBlur={() => bills.hover(undefined)}
      onClick={(event) => {
        if (!apply) return;
        event.stopPropagation();
        // The list is about to change, and the keys must go on working.
        event.currentTarget.closest<HTMLElement>('.details')?.focus({ preventScroll: true });
        if (event.detail < 2) apply(saving);
      }}
    >
      <Icon svg={bulb} />
      <span>{saved} </span>
    </button>
  );
}

function Line({ line, bills, isTabStop }: { line: BillLine; bills: Bills; isTabStop: boolean }): JSX.Element {
  const item = isSaving(line) ? undefined : line;
  const saving = bills.savingOf(line);
  const { title, short } = isSaving(line) ? { title: describeSaving(line), short: undefined } : wordsOf(line);
  const cost = item && formatNumber(item.cost);
  const isChosen = line === bills.chosen;
  const tabIndex = isTabStop ? 0 : -1;
  return (
    <li
      class={`bill-line${isChosen ? ' chosen' : ''}${line === bills.hovered ? ' hovered' : ''}`}
      onClick={() => bills.choose(isChosen ? undefined : line)}
      onPointerMove={() => bills.hover(line)}
      onPointerLeave={() => bills.hover(undefined)}
    >
      <button
        type="button"
        class={`item-title item-${line.kind}`}
        tabIndex={tabIndex}
        aria-label={cost && `${title}: ${cost}`}
        aria-expanded={isChosen}
        data-short={short}
      >
        <span>{title} </span>
      </button>
      {saving && <SavingButton cost={item?.cost} {...{ saving, bills, tabIndex }} />}
      {item && <span class="item-cost">{cost} </span>}
      {item && isChosen && <ItemReason {...{ item, bills }} />}
      {item && isChosen && saving && (
        <span class="item-reason good">{l10n.t('To avoid it: {0}.', describeSaving(saving))}</span>
      )}
    </li>
  );
}

/** Stands for the items that are not listed yet, so that the list always sums to the day's cost. */
function Rest({ items, onReach }: { items: readonly BillItem[]; onReach: () => void }): JSX.Element {
  const ref = useRef<HTMLLIElement>(null);
  useLayoutEffect(() => {
    const observer = new IntersectionObserver((entries) => entries.at(-1)!.isIntersecting && onReach());
    observer.observe(ref.current!);
    return () => observer.disconnect();
  });
  return (
    <li ref={ref} class="bill-line rest muted">
      <span>{restCaption(items.length)} </span>
      <span class="item-cost">{formatNumber(totalCost(items))} </span>
    </li>
  );
}

interface BillProps {
  readonly layout: Layout;
  readonly day: number;
  readonly items: readonly BillItem[];
  readonly bills: Bills;
}

/** What a day pays for, the most costly first. The lines are one tab stop, and the arrow keys move along them. */
export function Bill({ layout, day, items, bills }: BillProps): JSX.Element {
  const ref = useRef<HTMLOListElement>(null);
  const [reached, setReached] = useState({ day, count: 0 });
  useLayoutEffect(() => {
    const chosen = ref.current?.querySelector('.chosen');
    if (ref.current?.contains(document.activeElement)) chosen?.querySelector('button')?.focus({ preventScroll: true });
    chosen?.scrollIntoView({ block: 'nearest' });
  }, [bills.chosen]);

  const count = Math.max(
    ITEMS_PER_PAGE,
    items.findIndex((item) => item === bills.chosen) + 2,
    reached.day === day ? reached.count : 0,
  );
  const wholeDay = items === bills.own ? wholeDaySaving(bills.savings) : undefined;
  const lines = [...(wholeDay ? [wholeDay] : []), ...items.slice(0, count)];
  const chosenAt = lines.findIndex((line) => line === bills.chosen);
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = ({ ArrowDown: 1, ArrowUp: -1 } as Record<string, number | undefined>)[event.key];
    if (step) bills.choose(lines[chosenAt + step] ?? lines[Math.max(0, chosenAt)]);
    else if (event.key === 'Escape') bills.choose(undefined);
    else return;
    bills.hover(undefined);
    event.preventDefault();
  };
  return (
    <div class="bill">
      <ol ref={ref} aria-label={l10n.t('The bill of day {0}', day)} onKeyDown={onKeyDown}>
        {lines.map((line, index) => (
          <Line
            key={isSaving(line) ? 'day' : index - Number(!!wholeDay)}
            {...{ line, bills }}
            isTabStop={index === Math.max(0, chosenAt)}
          />
        ))}
        {count < items.length && (
          <Rest items={items.slice(count)} onReach={() => setReached({ day, count: count + ITEMS_PER_PAGE })} />
        )}
      </ol>
      {dayCost(layout.days[day]) !== undefined && (
        <p class="bill-line bill-total">
          <span>{items.length > 0 ? l10n.t('Total') : l10n.t('Nothing to pay')} </span>
          <span class="item-cost">{formatNumber(totalCost(items))}</span>
        </p>
      )}
      <p class="reasons muted">{billSummary(items, layout.days[day], day)}</p>
    </div>
  );
}
