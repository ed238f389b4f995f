import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { homeWith, runEditor } from './support/terminal.js';

test('Emacs, set up as the docs say, navigates, shows a broken caller and renames', () => {
  const home = homeWith('init.el', 'elisp');
  const script = join(test.info().project.testDir, 'emacs.el');
  const observed = runEditor(home, 'emacs', [
    '--batch',
    '-f',
    'package-initialize',
    '-l',
    join(home, 'init.el'),
    '-l',
    script,
  ]);
  expect(observed.definition).toBe('pileup.cwl');
  expect(observed.broken).toContainEqual(expect.stringContaining('"alignments"'));
  expect(observed.tool).toContain('$(inputs.fasta.path)');
  expect(observed.caller).toContain('fasta: genome');
});
