import './styles/base.css';
import './styles/controls.css';
import { createRoot } from 'react-dom/client';
import { takeTokenFromLink } from './network/token.js';
import { App } from './shell/app.js';
import { applyTheme } from './shell/theme.js';

takeTokenFromLink();
addEventListener('hashchange', takeTokenFromLink);
applyTheme();

const root = document.getElementById('app');
if (root) createRoot(root).render(<App />);
