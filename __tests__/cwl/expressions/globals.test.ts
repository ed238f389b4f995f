import globals from 'globals';
import { isGiven } from '../../../src/cwl/expressions/globals.js';

test('every global of the language is predefined', () => {
  expect(Object.keys(globals.builtin).filter((name) => !isGiven(name))).toEqual([]);
});

test.each(['require', 'process', 'window', 'setTimeout'])('%s, which only a host defines, is not', (name) => {
  expect(isGiven(name)).toBe(false);
});
