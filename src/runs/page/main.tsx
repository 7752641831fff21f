import { render } from 'preact';
import { setUpL10n } from '../../view/common/pageData';
import '../../view/common/theme.css';
import { App } from './App';
import { post, save, saved } from './host';
import type { HostMessage } from './messages';
import './styles/cases.css';
import './styles/page.css';
import './styles/plots.css';
import './styles/runList.css';
import './styles/versions.css';

setUpL10n();
const root = document.getElementById('root') as HTMLElement;

window.addEventListener('message', ({ data }: MessageEvent<HostMessage>) => {
  if (data.run?.id !== saved().runId) save({ page: 0, caseName: undefined });
  const { tab, versionIds, notRun } = data.selection;
  save({ workspace: data.workspace, runId: data.run?.id, otherId: data.other?.id, tab, versionIds, notRun });
  render(<App {...data} />, root);
});
post({ kind: 'ready' });
