// Notes in the browser: login by WebID, and a list that works offline and follows the user's other devices.
// Usage: npx esbuild examples/browser/app.mjs --bundle --format=esm --outdir=examples/browser \
//          --servedir=examples/browser --serve=localhost:8000
import { Authenticator, browserStore, EntityStore } from 'podstead/client';

const { document, history, location } = globalThis;
const { login, notes } = document.forms;
const redirectUri = location.origin + location.pathname;
const store = browserStore();
const auth = await Authenticator.open({ store });

function report(result) {
  document.querySelector('[role=alert]').textContent = result.message ?? result.exception ?? '';
}

async function showNotes(session) {
  const db = await EntityStore.open({ graph: 'apps/notes', store, session });
  const render = async () => {
    const items = (await db.getAll()).map(({ text }) =>
      Object.assign(document.createElement('li'), { textContent: text }),
    );
    notes.querySelector('ul').replaceChildren(...items);
  };
  db.subscribe(render);
  await render();
  notes.onsubmit = async (event) => {
    event.preventDefault();
    await db.post({ text: notes.elements.text.value });
    notes.reset();
  };
  notes.elements.logout.onclick = async () => {
    await db.close();
    location.href = (await auth.logOut({ redirectUri })) ?? redirectUri;
  };
  document.querySelector('#user').textContent = session.webId;
  notes.hidden = false;
}

login.onsubmit = async (event) => {
  event.preventDefault();
  const result = await auth.beginLogin({ webId: login.elements.webId.value, redirectUri, appName: 'Notes' });
  if (result.kind === 'success') location.href = result.data;
  else report(result);
};

if (new URLSearchParams(location.search).has('state')) {
  report(await auth.completeLogin(location.href));
  history.replaceState(null, '', redirectUri);
}
if (auth.state.active) await showNotes(auth.state.active);
else login.hidden = false;
