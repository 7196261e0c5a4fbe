import type { ComponentProps, MouseEvent, ReactNode } from 'react';
import { Store, useStore } from '../data/store.js';

const address = new Store(location.href);
addEventListener('popstate', () => address.set(location.href));

export const useAddress = (): URL => new URL(useStore(address));

export function navigate(to: string): void {
  history.pushState(null, '', to);
  address.set(location.href);
  scrollTo(0, 0);
  document.querySelector('main')?.focus({ preventScroll: true });
}

export function Link({ href, ...rest }: ComponentProps<'a'> & { href: string }): ReactNode {
  const follow = (event: MouseEvent): void => {
    if (event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    navigate(href);
  };
  return <a {...rest} href={href} onClick={follow} />;
}
