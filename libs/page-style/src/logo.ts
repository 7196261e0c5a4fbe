/** A house with a seed in it. Decorative: put the name beside it. It also serves as a favicon. */
export const LOGO_SVG: string =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32" width="32" height="32" aria-hidden="true">' +
  '<path fill="#1d6b57" d="M13.4 2.4a4 4 0 0 1 5.2 0l10 8.5A4 4 0 0 1 30 14v12a4 4 0 0 1-4 4H6a4 4 0 0 1-4-4V14a4 4 0 0 1 1.4-3.1z"/>' +
  '<path fill="#f6e7c1" d="M22.5 12c.4 7.4-3.2 12.2-10.6 11.6C9.6 16.4 15 12 22.5 12z"/>' +
  '<path fill="none" stroke="#e9a23b" stroke-linecap="round" stroke-width="1.7" d="m9.5 26 8.5-9.5"/>' +
  '</svg>';
