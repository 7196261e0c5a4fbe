export const ELEMENTS: string = /* css */ `
*, *::before, *::after { box-sizing: border-box; }
[hidden] { display: none !important; }
body {
  margin: 0;
  background: var(--page);
  color: var(--text);
  font: 1rem/1.5 var(--font);
  overflow-wrap: break-word;
  -webkit-text-size-adjust: 100%;
}
h1, h2, h3, p, ul, ol, dl, dd, figure, pre { margin: 0; }
h1, h2 { font-family: var(--font-heading); font-weight: 600; line-height: 1.2; letter-spacing: -0.01em; }
h1 { font-size: 1.9rem; }
h2 { font-size: 1.3rem; }
h3 { font-size: 1rem; }
a { color: var(--accent); text-underline-offset: 0.15em; }
h1, h2, bdi, q { overflow-wrap: anywhere; }
code, pre { font-family: var(--font-code); font-size: 0.85em; overflow-wrap: anywhere; }
pre { padding: 0.75rem 1rem; border-radius: var(--radius-small); background: var(--sunken); white-space: pre-wrap; }
hr { width: 100%; margin: 0; border: 0; border-top: 1px solid var(--line); }
:focus-visible { outline: 2px solid var(--accent); outline-offset: 2px; }

table { width: 100%; border-collapse: collapse; }
th, td { padding: 0.6rem 0.75rem; border-top: 1px solid var(--line); text-align: start; }
thead th { border-top: 0; color: var(--muted); font-size: 0.85rem; font-weight: 600; }

fieldset { min-width: 0; margin: 0; padding: 0; border: 0; }
legend { padding: 0; }
input, select, textarea, button { color: inherit; font: inherit; }
input:not([type='checkbox'], [type='radio']), select, textarea {
  width: 100%;
  min-height: 2.6rem;
  padding: 0.45rem 0.7rem;
  border: 1px solid var(--line-strong);
  border-radius: var(--radius-small);
  background: var(--surface);
}
input:not([type='checkbox'], [type='radio'])[readonly] { border-color: var(--line); background: var(--sunken); }
@media (forced-colors: none) {
  select {
    padding-right: 2rem;
    background:
      linear-gradient(45deg, transparent 50%, var(--muted) 50%) right 19px center / 5px 5px no-repeat,
      linear-gradient(-45deg, transparent 50%, var(--muted) 50%) right 14px center / 5px 5px no-repeat var(--surface);
    text-overflow: ellipsis;
    appearance: none;
  }
}
input[type='checkbox'], input[type='radio'] { flex: none; width: 1.15rem; height: 1.15rem; margin: 0; }
input, progress { accent-color: var(--accent); }
input[aria-invalid='true'] { border-color: var(--danger); }
::placeholder { color: var(--muted); }

button, .button {
  display: inline-flex;
  gap: 0.45rem;
  align-items: center;
  justify-content: center;
  min-height: 2.6rem;
  padding: 0.4rem 1.05rem;
  border: 1px solid var(--line-strong);
  border-radius: var(--radius-small);
  background: var(--surface);
  color: var(--text);
  font-weight: 600;
  line-height: 1.2;
  text-decoration: none;
  cursor: pointer;
}
button:hover, .button:hover { background: var(--sunken); }
button:disabled { opacity: 0.55; cursor: not-allowed; }
`;
