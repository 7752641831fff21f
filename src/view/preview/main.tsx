import { render } from 'preact';
import { readPageData, setUpL10n } from '../common/pageData';
import { App } from './App';
import type { PageData } from './messages';
import './styles/main.css';

setUpL10n();
render(<App page={readPageData<PageData>('page')} />, document.getElementById('root')!);
