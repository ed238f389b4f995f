import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { homeWith, seenBy } from './support/terminal.js';

test('Neovim, set up as the docs say, shows a broken caller, navigates, completes, renames and writes a workflow', () => {
  const home = homeWith('.config/nvim/init.lua', 'lua');
  const script = join(test.info().project.testDir, 'neovim.lua');
  const seen = seenBy(home, 'nvim', ['--headless', '-n', 'call.cwl', '-c', `lua dofile([[${script}]])`]);
  expect(seen.filetype).toBe('cwl');
  expect(seen.definition).toBe('tools/pileup.cwl');
  expect(seen.broken).toContainEqual(expect.stringMatching(/^19: .*"alignments"/));
  expect(seen.inputs).toContain('reference');
  expect(seen.sources).toContain('prepare/bam');
  expect(seen.renamed.tool).toContain('arguments: [-f, $(inputs.fasta.path)]');
  expect(seen.renamed.caller).toContain('      fasta: genome');
  expect(seen.job).toEqual([expect.stringMatching(/^3: .*genom\.fa/)]);
  expect(seen.written).toBe(`cwlVersion: v1.2
class: Workflow
inputs:
  unsorted: File
outputs: {}
steps:
  name:
    run: tools/sort.cwl
    in:
      unsorted: unsorted
    out: [sorted]`);
  expect(seen.help).toContain('https://www.commonwl.org/v1.2/Workflow.html');
  expect(seen.deleted).toEqual([expect.stringMatching(/^15: .*prepare\.cwl/)]);
});
