import run from '@vscode/codicons/src/icons/beaker.svg';
import close from '@vscode/codicons/src/icons/close.svg';
import play from '@vscode/codicons/src/icons/play.svg';
import sparkle from '@vscode/codicons/src/icons/sparkle.svg';
import * as l10n from '@vscode/l10n';
import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Button } from '../../common/Button';
import { act, inEditor, post } from '../host';
import type { Action, HallContent, SolveBar } from '../messages';
import { copyImage } from '../rasterise';
import { USUAL_MS_PER_DAY, type ViewProps } from '../viewState';
import { Menu, type MenuGroup, type MenuItem } from './Menu';
import { Progress } from './Progress';

const SPEEDS = [1, 2, 4, 0.5];

export interface HeaderProps extends ViewProps {
  readonly content: HallContent;
  readonly locked: boolean;
  readonly canRun: boolean;
  readonly bars: readonly SolveBar[];
}

export const lockItem = (locked: boolean): MenuItem => ({
  label: l10n.t('Lock to This File'),
  checked: locked,
  run: () => post({ kind: 'toggleLock' }),
});

function viewItems({ content: { layout, other }, view, update }: HeaderProps): MenuGroup {
  const { yesterday, msPerDay } = view;
  const speed = USUAL_MS_PER_DAY / msPerDay;
  return [
    layout && {
      label: l10n.t('Yesterday Beside Today'),
      checked: yesterday,
      disabledBecause: other && l10n.t('Stop comparing to see yesterday beside today.'),
      run: () => update({ yesterday: !yesterday, tab: 'hall' }),
    },
    {
      label: l10n.t('Playing Speed: {0}×', speed),
      staysOpen: true,
      run: () => update({ msPerDay: USUAL_MS_PER_DAY / SPEEDS[(SPEEDS.indexOf(speed) + 1) % SPEEDS.length] }),
    },
  ];
}

/** One row: the figures, the one action that suits what is shown, and a menu with the rest. */
export function Header(props: HeaderProps & { readonly children: ComponentChildren }): JSX.Element {
  const { content, locked, canRun, bars, view, children } = props;
  const { layout, comparing, solve, record, unsolved, editable } = content;
  const busy = solve?.running ? l10n.t('Wait until the solve has ended, or cancel it.') : undefined;
  const item = (
    action: Action,
    label: string,
    icon?: string,
    hint?: string,
  ): MenuItem & { icon?: string; hint?: string } => ({
    label,
    icon,
    hint,
    disabledBecause: busy,
    run: () => act(action),
  });
  const runItem = canRun && item('runCase', l10n.t('Run'), run, l10n.t('Run My Program on This Input'));
  const solveItem =
    layout?.valid && !unsolved
      ? item('improve', l10n.t('Improve'), sparkle, l10n.t('Improve This Output'))
      : item('solve', l10n.t('Solve'), play, l10n.t('Solve Event Hall'));
  const stopItem = comparing && item('stopComparing', l10n.t('Stop Comparing'), close);
  const first = stopItem || (record && runItem) || solveItem;
  const others = [solveItem, runItem].map((each) => each && each !== first && { ...each, label: each.hint! });
  const compareItem = layout && item('compare', l10n.t('Compare With Another Output…'));
  const [toast, setToast] = useState<string>();
  const copyItem = layout && {
    label: l10n.t('Copy Image'),
    run: () =>
      void copyImage(content, view).then(
        () => setToast(l10n.t('The picture is on the clipboard.')),
        (error: Error) => setToast(l10n.t('The picture could not be copied: {0}', error.message)),
      ),
  };
  const groups: MenuGroup[] = inEditor
    ? [
        viewItems(props),
        [editable && layout?.valid && item('tidy', l10n.t('Tidy This Output')), ...others, compareItem],
        [copyItem, layout && item('export', l10n.t('Export…'))],
        [lockItem(locked)],
      ]
    : [viewItems(props), [copyItem]];
  return (
    <header class="header">
      {children}
      {bars.length > 0 && <Progress bars={bars} />}
      <div class="actions">
        {inEditor && bars.length === 0 && (
          <Button {...first} look={unsolved && first === solveItem ? 'primary' : 'quiet'} onClick={first.run} />
        )}
        <Menu groups={groups} />
      </div>
      {toast && (
        <p class="card toast" role="alert" onAnimationEnd={() => setToast(undefined)}>
          {toast}
        </p>
      )}
    </header>
  );
}
