import type { ReactNode } from 'react';
import { Store, useStore } from '../data/store.js';

const SHOWN_MS = 6000;

const notice = new Store('');
let hiding: number | undefined;

/** Confirms what was just done, to screen readers too. */
export function notify(text: string): void {
  notice.set(text);
  clearTimeout(hiding);
  hiding = window.setTimeout(() => notice.set(''), SHOWN_MS);
}

export function Notices(): ReactNode {
  const text = useStore(notice);
  return (
    <div className="notices" role="status">
      {text && <p>{text}</p>}
    </div>
  );
}
