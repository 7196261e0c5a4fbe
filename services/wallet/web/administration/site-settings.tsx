import type { AdministeredSettings } from '@podstead/service-contracts';
import type { ReactNode } from 'react';
import { API, change } from '../data/api.js';
import { useLoad } from '../data/loading.js';
import { common } from '../language/common.js';
import { Form, Input, Select, TextArea, type Entries } from '../ui/forms.js';
import { notify } from '../ui/notices.js';
import { Loaded } from '../ui/states.js';
import { t } from './texts.js';

const SETTINGS = `${API}/administration/settings`;
const LISTS = ['administrators', 'issuerAllowList', 'issuerDenyList'] as const;

/** Only what was changed is sent, so that the rest goes on following the operator's defaults. */
async function save(entries: Entries, before: Readonly<Record<string, unknown>>): Promise<void> {
  const entered: [string, unknown][] = [
    ...['name', 'logo', 'signUp'].map((name): [string, unknown] => [name, entries.text(name) || null]),
    ...LISTS.map((name): [string, unknown] => [name, entries.lines(name)]),
  ];
  const changed = entered.filter(([name, value]) => JSON.stringify(value) !== JSON.stringify(before[name] ?? null));
  await change('PATCH', SETTINGS, Object.fromEntries(changed));
  notify(common.saved);
}

export function SiteSettings(): ReactNode {
  return (
    <Loaded state={useLoad<AdministeredSettings>(SETTINGS)}>
      {(settings) => (
        <div className="card">
          <Form submit={common.save} onSubmit={(entries) => save(entries, settings)}>
            <div className="columns">
              <Input label={t.name} name="name" required defaultValue={settings.name} />
              <Select label={t.signUp} name="signUp" options={t.signUpRules} defaultValue={settings.signUp} />
            </div>
            <Input label={`${t.logo} (${common.optional})`} name="logo" defaultValue={settings.logo} />
            {LISTS.map((name) => (
              <TextArea
                key={name}
                label={t.lists[name]}
                hint={common.onePerLine}
                name={name}
                defaultValue={settings[name].join('\n')}
              />
            ))}
          </Form>
        </div>
      )}
    </Loaded>
  );
}
