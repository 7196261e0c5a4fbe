import { environmentName, type Setting, type SettingGroup } from './model/setting.js';
import { SETTING_GROUPS } from './settings/schema.js';

const INTRODUCTION = `<!-- Written by \`npm run docs:configuration\` from libs/config/src/settings. Edit those files, not this one. -->

# Configuration

Every setting is an environment variable, and a key in the file that \`--config\` names. A flag wins over the environment, and the environment over the file. Podstead lists all mistakes together and does not start until they are mended.

\`\`\`yaml
baseUrl: https://pods.example
trustedProxies: [10.0.0.0/8]
\`\`\`

- The file is YAML, JSON or \`NAME=value\` lines, in UTF-8 or UTF-16, with any line endings. Variable names work in it too, also as Quarkus properties (\`inrupt.vc.max-duration\`).
- In \`NAME=value\` lines, a comment starts with a \`#\` that has a space on each side. Any other \`#\` is part of the value, as is everything between quotes. Nothing is expanded, and the only escape is \`\\"\`.
- An empty value leaves the default. Write an empty list as \`,\` (or \`[]\` in YAML).
- The names that Inrupt's services use are accepted as shown below. Two names of one setting in the same place must agree.
- An unknown name of ours is a mistake in the file, and a warning in the environment. An \`INRUPT_\` name that has no counterpart here is a warning.
- A setting marked _per tenant_ is the default for all tenants, and each tenant can override it by its key. One marked _secret_ is never logged or repeated in a message.
`;

const code = (text: string): string => `\`${text}\``;
const row = (...cells: string[]): string => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;

function aliasesOf({ aliases = [], family }: Setting): string[] {
  return aliases.map((alias) => {
    if (typeof alias === 'string') return code(family ? `${alias}_…` : alias);
    const companions = alias.companions ? `, with ${alias.companions.map(code).join(' and ')}` : '';
    return `${code(alias.name)} (${alias.expected}${companions})`;
  });
}

function valueOf({ type, family }: Setting): string {
  if (!family) return type.expected;
  return Object.entries(family.forms)
    .map(([form, { expected }]) => `${code(`…_${form}`)}: ${expected}`)
    .join('<br>');
}

function settingRow(key: string, definition: Setting, isPerTenant: boolean): string {
  const marks = [...(isPerTenant ? ['per tenant'] : []), ...(definition.secret ? ['secret'] : [])];
  const aliases = aliasesOf(definition);
  const names = [code(environmentName(key) + (definition.family ? '_…' : '')), code(key)];
  if (marks.length > 0) names.push(`_${marks.join(', ')}_`);
  return row(
    names.join('<br>'),
    definition.doc + (aliases.length > 0 ? `<br>Also: ${aliases.join(', ')}` : ''),
    valueOf(definition),
    definition.default ? code(definition.default) : '',
  );
}

function section({ title, process, tenant }: SettingGroup): string[] {
  const rows = [
    ...Object.entries(process).map(([key, definition]) => settingRow(key, definition, false)),
    ...Object.entries(tenant).map(([key, definition]) => settingRow(key, definition, true)),
  ];
  const head = [row('Setting', 'Meaning', 'Value', 'Default'), row('---', '---', '---', '---')];
  return rows.length === 0 ? [] : [`## ${title}`, '', ...head, ...rows, ''];
}

/** The text of `docs/configuration.md`. */
export function referencePage(): string {
  return [INTRODUCTION, ...SETTING_GROUPS.flatMap(section)].join('\n');
}
