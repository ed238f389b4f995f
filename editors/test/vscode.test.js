import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { PIPELINE, read, write } from './support/files.js';
import { test } from './support/vscode.js';
import { SHORT_TIMEOUT } from './support/workbench.js';

test('VS Code shows a broken caller before a save, then fixes, completes and renames', async ({ start, page }) => {
  const code = await start(PIPELINE, 'tools/pileup.cwl');

  await test.step('an expression has colours of its own', async () => {
    await expect(page.locator('[id="status.editor.mode"]')).toHaveText('CWL');
    await expect(code.line('arguments:').locator('span > span', { hasText: /^inputs$/ })).toBeVisible();
  });

  await test.step('a new input breaks the caller, which is not open', async () => {
    await code.showProblems();
    await code.goTo('reference: File');
    await code.type('\nregions: File');
    await expect(code.problems).toHaveText([/regions/]);
    await expect(page.locator('.markers-panel .monaco-list-row').first()).toContainText('call.cwl');
    expect(read(code.folder, 'tools/pileup.cwl')).toBe(PIPELINE['tools/pileup.cwl']);
    await code.screenshot('broken-caller');
  });

  await test.step('the input is completed in the caller, and so is its source', async () => {
    await code.problems.click();
    await code.expectShown('call.cwl');
    await code.goTo('reference: genome');
    await code.type('\nreg');
    await code.expectSuggestion('regions');
    await code.press('Enter');
    await expect(code.line('regions:')).toBeVisible();
    await code.type('gen');
    await code.expectSuggestion('genome');
    await code.screenshot('completion');
    await code.press('Enter');
    await expect(code.line('regions:')).toHaveText(/^\s{6}regions:\sgenome$/);
    await expect(code.problems).toHaveCount(0);
  });

  await test.step('a quick fix corrects a misspelt path', async () => {
    await code.goTo('tools/pileup.cwl', 'up.cwl'.length);
    await code.press('Backspace');
    await expect(code.problems).toHaveText([/pilup\.cwl.*missing-target/]);
    await code.openPopup('Control+.', '.action-widget .monaco-list-row.focused', 'tools/pileup.cwl');
    await code.screenshot('quick-fix');
    await code.press('Enter');
    await expect(code.line('run: tools/pileup.cwl')).toBeVisible();
    await expect(code.problems).toHaveCount(0);
  });

  await test.step('a hover describes the tool, and its path leads there', async () => {
    await code.goTo('tools/pileup.cwl', 5);
    await expect(await code.openPopup('Control+k Control+i', '.monaco-hover', 'counts')).toContainText('regions');
    await code.screenshot('hover');
    await code.press('Escape');
    await code.press('F12');
    await code.expectShown('tools/pileup.cwl');
  });

  await test.step('a rename reaches the expression and the caller', async () => {
    await code.goTo('reference: File', 'nce: File'.length);
    await code.press('F2');
    const box = page.locator('.rename-box input');
    await expect(box).toBeFocused();
    await expect(box).toHaveValue('reference');
    await box.fill('fasta');
    await box.press('Enter');
    await expect(code.line('$(inputs.fasta.path)')).toBeVisible();
    await code.command('File: Save All Files');
    await expect.poll(() => read(code.folder, 'call.cwl')).toContain('      fasta: genome\n      regions: genome\n');
    await expect(code.problems).toHaveCount(0);
  });
});

test('VS Code serves jobs, and follows the disk, a moved file and the settings', async ({ start, page }) => {
  const code = await start(PIPELINE, 'call-job.yml');
  await code.showProblems();

  await test.step('a job is checked as it is typed, and the rule is a click away', async () => {
    await code.goTo('genome.fa', '}'.length);
    await code.type('sta');
    await expect(code.problems).toHaveText([/genome\.fasta.*missing-data/]);
    await code.problems.getByText('missing-data').click();
    await code.expectShown('docs/rules.md');
    await expect(code.line('## missing-data')).toBeVisible();
  });

  await test.step('files are made and deleted outside the editor', async () => {
    // VS Code starts to watch some time after it opens a folder, and does not say when.
    await expect(async () => {
      write(code.folder, { 'data/genome.fasta': '' });
      await expect(code.problems).toHaveCount(0, SHORT_TIMEOUT);
    }).toPass();
    rmSync(join(code.folder, 'tools', 'sort.cwl'));
    await expect(code.problems).toHaveText([/sort\.cwl.*missing-target/]);
  });

  await test.step('a setting takes effect at once', async () => {
    write(code.folder, { '.vscode/settings.json': '{"reflint.exclude": ["prepare.cwl"]}' });
    await expect(code.problems).toHaveCount(0);
    write(code.folder, { '.vscode/settings.json': '{}' });
    await expect(code.problems).toHaveCount(1);
    write(code.folder, { '.vscode/settings.json': '{"reflint.enable": false}' });
    await expect(code.problems).toHaveCount(0);
    write(code.folder, { '.vscode/settings.json': '{}' });
    await expect(code.problems).toHaveCount(1);
    write(code.folder, { 'tools/sort.cwl': PIPELINE['tools/sort.cwl'] });
    await expect(code.problems).toHaveCount(0);
  });

  await test.step("the runner is the repository's, unless the setting names one", async () => {
    const main = PIPELINE['call.cwl'];
    write(code.folder, {
      'call.cwl': main.replace('reference: genome', 'reference: {source: genome, valueFrom: $(self)}'),
    });
    await expect(code.problems).toHaveText([/StepInputExpressionRequirement/]);
    write(code.folder, { '.reflint.yml': 'version: 1\nrunner: seven-bridges\n' });
    await expect(code.problems).toHaveCount(0);
    write(code.folder, { '.vscode/settings.json': '{"reflint.runner": "cwltool"}' });
    await expect(code.problems).toHaveText([/StepInputExpressionRequirement/]);
    write(code.folder, { 'call.cwl': main });
    await expect(code.problems).toHaveCount(0);
  });

  await test.step('the paths to a folder follow it', async () => {
    await code.move('tools', 'programs');
    await page.locator('.monaco-dialog-box').getByRole('button', { name: 'OK' }).click();
    await expect(page.getByRole('treeitem', { name: 'programs', exact: true })).toBeVisible();
    // VS Code opens the edited files a moment after the move, and Save All saves only the files that are open.
    await expect(async () => {
      await code.command('File: Save All Files');
      await expect.poll(() => read(code.folder, 'call.cwl'), SHORT_TIMEOUT).toContain('run: programs/pileup.cwl');
      await expect.poll(() => read(code.folder, 'prepare.cwl'), SHORT_TIMEOUT).toContain('run: programs/sort.cwl');
    }).toPass();
    await expect(code.problems).toHaveCount(0);
  });
});

test('VS Code checks JSON includes where there is no CWL, once the folder is trusted', async ({ start, page }) => {
  const files = { 'server.json': '{"keys": "@include:key.json"}\n', 'keys.json': '{}\n' };
  const code = await start(files, 'server.json', { asksForTrust: true });
  await code.showProblems();

  await code.command('reflint: Preview Workflow');
  await expect(code.preview.getByRole('status')).toContainText('Restricted Mode');
  await expect(code.problems).toHaveCount(0);

  await code.command('Workspaces: Manage Workspace Trust');
  await page
    .locator('.workspace-trust-editor')
    .getByRole('button', { name: /^Trust\b/ })
    .first()
    .click();
  await expect(code.problems).toHaveText([/key\.json.*keys\.json/]);
});
