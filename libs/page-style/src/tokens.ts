/** Every text colour has a contrast of 4.5 or more on the page, on a surface and on its own tint. */
export const TOKENS: string = /* css */ `
:root {
  color-scheme: light dark;
  --font: system-ui, -apple-system, 'Segoe UI', Roboto, 'Noto Sans', 'Liberation Sans', sans-serif;
  --font-heading: 'Iowan Old Style', Charter, 'Sitka Text', 'Noto Serif', Georgia, serif;
  --font-code: ui-monospace, 'SF Mono', 'Cascadia Mono', Menlo, Consolas, monospace;
  --radius: 14px;
  --radius-small: 8px;
  --page: #f7f5ef;
  --surface: #ffffff;
  --sunken: #efece3;
  --line: #e2ded2;
  --line-strong: #878b82;
  --text: #1c2622;
  --muted: #58635d;
  --accent: #1a6350;
  --accent-hover: #124d3e;
  --accent-tint: #e1efe8;
  --on-accent: #ffffff;
  --warning: #7d4e00;
  --warning-tint: #fcf0d6;
  --danger: #a92e24;
  --danger-tint: #fbe9e6;
  --shadow: 0 1px 2px rgb(28 38 34 / 5%), 0 6px 20px -10px rgb(28 38 34 / 12%);
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #111715;
    --surface: #1a2220;
    --sunken: #242e2b;
    --line: #2e3a36;
    --line-strong: #71807a;
    --text: #e9eeea;
    --muted: #a3b1aa;
    --accent: #7bd0b2;
    --accent-hover: #9ee0c9;
    --accent-tint: #1b382f;
    --on-accent: #0c211a;
    --warning: #f0c272;
    --warning-tint: #392e17;
    --danger: #ffa198;
    --danger-tint: #3f211e;
    --shadow: none;
  }
}
`;
