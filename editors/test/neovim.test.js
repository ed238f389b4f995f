import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { homeWith, runEditor } from './support/terminal.js';

test('Neovim, set up as the docs say, shows a broken caller, navigates, completes, renames and writes a workflow', () => {
  const home = homeWith('.config/nvim/init.lua', 'lua');
  const script = join(test.info().project.testDir, 'neovim.lua');
  const observed = runEditor(home, 'nvim', ['--headless', '-n', 'call.cwl', '-c', `lua dofile([[${script}]])`]);
  expect(observed.filetype).toBe('cwl');
  expect(observed.definition).toBe('tools/pileup.cwl');
  expect(observed.broken).toContainEqual(expect.stringMatching(/^19: .*"alignments"/));
  expect(observed.inputs).toContain('reference');
  expect(observed.sources).toContain('prepare/bam');
  expect(observed.renamed.tool).toContain('arguments: [-f, $(inputs.fasta.path)]');
  expect(observed.renamed.caller).toContain('      fasta: genome');
  expect(observed.job).toEqual([expect.stringMatching(/^3: .*genom\.fa/)]);
  expect(observed.written).toBe(`cwlVersion: v1.2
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
  expect(observed.help).toContain('https://www.commonwl.org/v1.2/Workflow.html');
  expect(observed.deleted).toEqual([expect.stringMatching(/^15: .*prepare\.cwl/)]);
});
