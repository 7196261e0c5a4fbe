import type { Alias } from './setting.js';

function countOf(name: string, unit: string, designator: string): Alias {
  return {
    name,
    expected: `a number of ${unit}`,
    convert: (text) => (/^\d+(\.\d+)?$/.test(text) ? `PT${text}${designator}` : undefined),
  };
}

/** An alias of a duration that holds a plain number of hours. */
export const inHours = (name: string): Alias => countOf(name, 'hours', 'H');

/** An alias of a duration that holds a plain number of seconds. */
export const inSeconds = (name: string): Alias => countOf(name, 'seconds', 'S');
