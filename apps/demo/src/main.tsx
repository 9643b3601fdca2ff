import '@fontsource-variable/inter/wght.css';
import './styles/index.css';
import { render } from 'preact';
import { App } from './app.js';
import { followAddress } from './navigation.js';
import { acceptDropAndPaste } from './intake.js';
import { rememberScrolling } from './scroll-memory.js';
import { warnBeforeLosingWork } from './unsaved.js';

followAddress();
rememberScrolling();
acceptDropAndPaste();
warnBeforeLosingWork();
render(<App />, document.body.appendChild(document.createElement('div')));
