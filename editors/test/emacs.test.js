import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { homeWith, seenBy } from './support/terminal.js';

test('Emacs, set up as the docs say, navigates, shows a broken caller and renames', () => {
  const home = homeWith('init.el', 'elisp');
  const script = join(test.info().project.testDir, 'emacs.el');
  const seen = seenBy(home, 'emacs', [
    '--batch',
    '-f',
    'package-initialize',
    '-l',
    join(home, 'init.el'),
    '-l',
    script,
  ]);
  expect(seen.definition).toBe('pileup.cwl');
  expect(seen.broken).toContainEqual(expect.stringContaining('"alignments"'));
  expect(seen.tool).toContain('$(inputs.fasta.path)');
  expect(seen.caller).toContain('fasta: genome');
});
