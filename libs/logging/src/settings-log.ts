import {
  ALL_SETTINGS,
  asVariableName,
  environmentName,
  variableNames,
  type SettingKey,
  type Settings,
} from '@podstead/config';

/** The settings that the prefix lists let through, as an operator would write them. Any of a setting's names counts. */
export function settingsToLog({ logSettingsAllow, logSettingsDeny, given }: Settings): Record<string, unknown> {
  const entries = [...ALL_SETTINGS].flatMap(([key, definition]): [string, unknown][] => {
    const isUnder = (prefix: string): boolean =>
      variableNames(key, definition).some((name) => name.startsWith(asVariableName(prefix)));
    // A redaction rule tends to spell out the very text that it hides, so families are left out too.
    if (definition.secret || definition.family) return [];
    if (!logSettingsAllow.some(isUnder) || logSettingsDeny.some(isUnder)) return [];
    const value = given[key as SettingKey]?.written ?? definition.default;
    return value === undefined ? [] : [[environmentName(key), value]];
  });
  return Object.fromEntries(entries);
}
