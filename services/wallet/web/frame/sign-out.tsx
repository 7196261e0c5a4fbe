import type { ReactNode } from 'react';
import { API, call } from '../data/api.js';
import { useAction } from '../data/loading.js';
import { Failure } from '../ui/states.js';
import { t } from './texts.js';

export function SignOut({ label = t.signOut, then = '/app/' }: { label?: string; then?: string }): ReactNode {
  const { run, error } = useAction();
  const signOut = async (): Promise<void> => {
    await call('POST', `${API}/logout`);
    location.assign(then);
  };
  return (
    <>
      <button className="text" onClick={() => run(signOut)}>
        {label}
      </button>
      <Failure error={error} />
    </>
  );
}
