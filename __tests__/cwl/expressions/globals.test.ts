import globals from 'globals';
import { isPredefined } from '../../../src/cwl/expressions/globals.js';

test('every global of the language is predefined', () => {
  expect(Object.keys(globals.builtin).filter((name) => !isPredefined(name))).toEqual([]);
});

test.each(['require', 'process', 'window', 'setTimeout'])('%s, which only a host defines, is not', (name) => {
  expect(isPredefined(name)).toBe(false);
});
