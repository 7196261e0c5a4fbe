import { createRoot } from 'react-dom/client';
import { language } from './language/language.js';
import { App } from './shell/app.js';

document.documentElement.lang = language;
const container = document.getElementById('app');
if (container) createRoot(container).render(<App />);
