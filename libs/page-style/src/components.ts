export const COMPONENTS: string = /* css */ `
:is(button, .button).primary { border-color: transparent; background: var(--accent); color: var(--on-accent); }
:is(button, .button).primary:hover { background: var(--accent-hover); }
:is(button, .button).danger { color: var(--danger); }
:is(button, .button).danger:hover { background: var(--danger-tint); }
:is(button, .button).quiet { border-color: transparent; background: none; }
:is(button, .button).quiet:hover { background: var(--sunken); }
:is(button, .button).small { min-height: 2.1rem; padding: 0.2rem 0.7rem; font-size: 0.875rem; }
:is(button, .button).wide { width: 100%; }

.centered-page { display: grid; gap: 1.5rem; max-width: 29rem; margin: 0 auto; padding: min(10vh, 6rem) 1rem 3rem; }
.centered-page, .stack, .field { grid-template-columns: minmax(0, 1fr); }
.centered-page.roomy { max-width: 46rem; }
.centered-page > .brand { justify-self: center; }
.centered-page h1 { font-size: 1.6rem; }
.brand {
  display: inline-flex;
  gap: 0.6rem;
  align-items: center;
  color: var(--text);
  font: 600 1.35rem/1.1 var(--font-heading);
  text-decoration: none;
}
.brand :is(svg, img) { flex: none; }

.card {
  padding: clamp(1rem, 4vw, 1.5rem);
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--surface);
  box-shadow: var(--shadow);
}
.stack { display: grid; gap: 1rem; align-content: start; }
.stack.tight { gap: 0.4rem; }
.row { display: flex; flex-wrap: wrap; gap: 0.6rem; align-items: center; }
.row.spread { justify-content: space-between; }
.row.end { justify-content: flex-end; }
.list { padding: 0; list-style: none; }
.list > li { padding: 0.75rem 0; border-top: 1px solid var(--line); }
.list > li:first-child { border-top: 0; }

.field { display: grid; gap: 0.3rem; align-content: start; }
.field > label, legend { font-size: 0.925rem; font-weight: 600; }
.check { display: flex; gap: 0.6rem; align-items: center; min-height: 1.75rem; }
.muted, .hint { color: var(--muted); }
.hint { font-size: 0.875rem; }
.identifier { color: var(--muted); font-size: 0.85rem; overflow-wrap: anywhere; unicode-bidi: isolate; }

.alert { padding: 0.7rem 1rem; border-radius: var(--radius-small); background: var(--sunken); }
.badge {
  display: inline-block;
  padding: 0.1rem 0.6rem;
  border-radius: 1rem;
  background: var(--sunken);
  font-size: 0.8rem;
  font-weight: 600;
  white-space: nowrap;
}
:is(.alert, .badge).success { background: var(--accent-tint); color: var(--accent); }
:is(.alert, .badge).warning { background: var(--warning-tint); color: var(--warning); }
:is(.alert, .badge).error { background: var(--danger-tint); color: var(--danger); }

.visually-hidden {
  position: absolute;
  width: 1px;
  height: 1px;
  overflow: hidden;
  clip-path: inset(50%);
  white-space: nowrap;
}
`;
