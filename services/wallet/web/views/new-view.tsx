import type { ViewField, ViewPreview } from '@podstead/service-contracts';
import { ScanEye } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { call, change, withQuery } from '../data/api.js';
import { pageAt, type AtUrl } from '../data/file-urls.js';
import { useLoad, usePages } from '../data/loading.js';
import { nameOf } from '../language/format.js';
import { FormButton } from '../ui/dialog.js';
import { Check, Input, type Entries } from '../ui/forms.js';
import { navigate } from '../ui/navigation.js';
import { notify } from '../ui/notices.js';
import { Loaded, Paged } from '../ui/states.js';
import { TextPreview } from '../ui/text-preview.js';
import { t } from './texts.js';

/** A checkbox's value is its field's path, as JSON. */
const pathsOf = (values: readonly string[]): unknown[] => values.map((value): unknown => JSON.parse(value));

function LivePreview({ space, url, picked }: AtUrl & { picked: readonly string[] }): ReactNode {
  const preview = useLoad(picked.join(), () =>
    call<{ items: ViewPreview }>('POST', withQuery(`${space.api}/views/preview`, { url }), { fields: pathsOf(picked) }),
  );
  return (
    <Loaded state={preview}>
      {({ items: [result] }) =>
        result &&
        ('data' in result ? <TextPreview text={JSON.stringify(result.data, null, 2)} /> : t.faults[result.kind])
      }
    </Loaded>
  );
}

function FieldPicker({ space, url }: AtUrl): ReactNode {
  const fields = usePages<ViewField>(withQuery(`${space.api}/views/fields`, { url }));
  const [picked, setPicked] = useState<readonly string[]>([]);
  const toggle = (value: string): void =>
    setPicked(picked.includes(value) ? picked.filter((each) => each !== value) : [...picked, value]);
  return (
    <div className="columns">
      <fieldset className="stack tight">
        <legend>{t.fields}</legend>
        <Paged state={fields} empty={null}>
          {(items) =>
            items.map(({ path, example }) => (
              <Check
                key={JSON.stringify(path)}
                name="fields"
                value={JSON.stringify(path)}
                onChange={({ target }) => toggle(target.value)}
              >
                <span className="field-name">
                  {path.join(' › ')} <span className="identifier">{example}</span>
                </span>
              </Check>
            ))
          }
        </Paged>
      </fieldset>
      <fieldset className="stack tight">
        <legend>{t.preview}</legend>
        {picked.length > 0 ? (
          <LivePreview space={space} url={url} picked={picked} />
        ) : (
          <p className="hint">{t.pickOne}</p>
        )}
      </fieldset>
    </div>
  );
}

export function NewViewButton({ space, url, pod }: AtUrl & { pod: string }): ReactNode {
  const create = async (entries: Entries): Promise<void> => {
    const destinationResource = `${pod}views/${encodeURIComponent(entries.text('name'))}`;
    const body = { fields: pathsOf(entries.all('fields')), destinationResource };
    await change('POST', withQuery(`${space.api}/views`, { url }), body);
    navigate(pageAt(space, destinationResource));
    notify(t.created);
  };
  return (
    <FormButton
      label={
        <>
          <ScanEye />
          {t.start}
        </>
      }
      title={t.start}
      submit={t.create}
      onSubmit={create}
    >
      <p className="muted">{t.lead}</p>
      <FieldPicker space={space} url={url} />
      <Input label={t.name} hint={t.nameHint} name="name" required defaultValue={nameOf(url)} />
    </FormButton>
  );
}
