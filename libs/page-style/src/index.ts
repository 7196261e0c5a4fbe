import { COMPONENTS } from './components.js';
import { ELEMENTS } from './elements.js';
import { TOKENS } from './tokens.js';

export { LOGO_SVG } from './logo.js';

/** Loads no font, image or other file, so it suits the strictest Content Security Policy. */
export const STYLESHEET: string = [TOKENS, ELEMENTS, COMPONENTS].join('');
