import { SearchX } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { AccountView } from '../../src/api/api-types.js';
import { API, withQuery } from '../data/api.js';
import { usePages } from '../data/loading.js';
import { common } from '../language/common.js';
import { formatDate, formatSize } from '../language/format.js';
import { Search } from '../ui/forms.js';
import { PartyLabel } from '../ui/party.js';
import { Empty, Paged } from '../ui/states.js';
import { t } from './texts.js';

export function Users(): ReactNode {
  const [search, setSearch] = useState('');
  const users = usePages<AccountView>(withQuery(`${API}/administration/users`, { search }));
  return (
    <>
      <Search label={t.search} onSearch={setSearch} />
      <Paged state={users} empty={<Empty Icon={SearchX} title={common.noMatch} />}>
        {(items) => (
          <div className="card flush">
            <table>
              <thead>
                <tr>
                  <th>{t.user}</th>
                  <th className="wide-only">{t.joined}</th>
                  <th className="figure">{t.storage}</th>
                </tr>
              </thead>
              <tbody>
                {items.map(({ name, webId, kind, createdAt, usedBytes }) => (
                  <tr key={name}>
                    <td>
                      <div className="row">
                        <PartyLabel party={{ webId, name }} />
                        {kind === 'organization' && <span className="badge">{t.organization}</span>}
                      </div>
                    </td>
                    <td className="wide-only hint">{formatDate(createdAt)}</td>
                    <td className="figure">{formatSize(usedBytes)}</td>
                  </tr>
                ))}
              </tbody>
            </table>
          </div>
        )}
      </Paged>
    </>
  );
}
