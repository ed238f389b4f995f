import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { PIPELINE, read } from './support/files.js';
import { test } from './support/vscode.js';

/** A step, input or output in the picture. */
const node = (code, name) =>
  code.preview
    .locator('.node', { has: code.preview.locator(`text:text-is("${name}"), tspan:text-is("${name}")`) })
    .first();

/** From 0 for black to 1 for white. */
const lightness = (element, property) =>
  element.evaluate((self, name) => {
    const canvas = self.ownerDocument.createElement('canvas').getContext('2d');
    canvas.fillStyle = self.ownerDocument.defaultView.getComputedStyle(self)[name];
    canvas.fillRect(0, 0, 1, 1);
    const [red, green, blue] = canvas.getImageData(0, 0, 1, 1).data;
    return (red + green + blue) / 765;
  }, property);

test('the preview follows edits, leads to the text, moves, suits the theme and exports', async ({ start, page }) => {
  const settings = { 'workbench.colorTheme': 'Default Light Modern', 'window.autoDetectColorScheme': false };
  const code = await start(PIPELINE, 'call.cwl', { settings });
  const { preview } = code;
  const pileup = node(code, 'pileup');
  const width = async () => (await pileup.boundingBox())?.width;

  await test.step('it opens beside the text', async () => {
    await code.command('View: Toggle Primary Side Bar Visibility');
    await code.group.getByRole('button', { name: /^Preview Workflow/ }).click();
    await expect(preview.locator('.node.step')).toHaveCount(2);
    await expect(node(code, 'prepare')).toHaveClass(/scatter/);
    await expect(code.line('class: Workflow')).toBeVisible();
    await code.photograph('light');
  });

  await test.step('a click goes to the step, and with Control to what it runs', async () => {
    await pileup.click();
    await expect(code.position).toContainText('Ln 19,');
    await pileup.click({ modifiers: ['Control'] });
    await code.shows('tools/pileup.cwl');
  });

  await test.step('an unsaved edit of the tool marks the step', async () => {
    await code.goTo('reference: File');
    await code.type('\nregions: File');
    await expect(pileup).toHaveClass(/error/);
    await code.showProblems();
    await expect(code.problems).toHaveText([/regions/]);
    // This is the picture in docs/editor.md.
    await code.photograph('editor');
    await code.command('View: Toggle Panel Visibility');
    await code.command('File: Revert File');
    await expect(pileup).not.toHaveClass(/error/);
  });

  await test.step('there is still a picture while a line is half typed, or the file is no workflow', async () => {
    await node(code, 'samples').click();
    await code.shows('call.cwl');
    await code.goTo('genome: File');
    await code.type('\nbed: File: ');
    await expect(preview.locator('body')).toContainText(/invalid-document|does not parse/);
    await expect(pileup).toBeVisible();
    await code.photograph('half-typed');
    await code.press('Backspace', 2);
    await expect(node(code, 'bed')).toBeVisible();

    await code.goTo('class: Workflow');
    await code.press('Backspace', 'Workflow'.length);
    await code.type('Operation');
    await expect(preview.getByRole('status')).toContainText(/workflow/i);
    await expect(pileup).toBeVisible();
    await code.command('File: Revert File');
    await expect(node(code, 'bed')).toHaveCount(0);
    await expect(preview.getByRole('status')).toBeHidden();
  });

  await test.step('a name stays text', async () => {
    await code.goTo('genome: File');
    await code.press('Enter');
    await page.keyboard.insertText('<img src=x>&: File');
    await expect(node(code, '<img src=x>&')).toBeVisible();
    await expect(preview.locator('img')).toHaveCount(0);
    await code.command('File: Revert File');
    await expect(node(code, '<img src=x>&')).toHaveCount(0);
  });

  await test.step('it zooms, pans and fits', async () => {
    const fitted = await width();
    await preview.getByRole('button', { name: 'Zoom out' }).click();
    await expect.poll(width).toBeLessThan(fitted * 0.9);
    await pileup.hover();
    await page.mouse.wheel(0, -400);
    await expect.poll(width).toBeGreaterThan(fitted * 1.1);

    const { x, y } = await pileup.boundingBox();
    await page.mouse.down();
    await page.mouse.move(x - 40, y - 80, { steps: 3 });
    await page.mouse.up();
    await expect.poll(async () => (await pileup.boundingBox()).y).toBeLessThan(y - 60);
    await preview.getByRole('button', { name: 'Fit' }).click();
    await expect.poll(width).toBeCloseTo(fitted, 0);
  });

  await test.step('a subworkflow opens, and its steps lead to its file', async () => {
    await preview.locator('.toggle').click();
    await node(code, 'align').click();
    await code.shows('prepare.cwl');
    await expect(code.position).toContainText('Ln 9,');
    await preview.getByLabel('Subworkflows').click();
    await expect(node(code, 'align')).toHaveCount(0);
    await preview.getByLabel('Subworkflows').click();
    await expect(node(code, 'align')).toBeVisible();
  });

  await test.step('it suits a light and a dark theme', async () => {
    const [fill, text] = [pileup.locator('rect').first(), pileup.locator('text').first()];
    expect(await lightness(fill, 'fill')).toBeGreaterThan(0.7);
    expect(await lightness(text, 'fill')).toBeLessThan(0.3);
    await code.command('Preferences: Toggle between Light/Dark Themes');
    await expect.poll(() => lightness(fill, 'fill')).toBeLessThan(0.3);
    expect(await lightness(text, 'fill')).toBeGreaterThan(0.7);
    await code.photograph('dark');
  });

  await test.step('inputs can be left out, and what is shown is exported', async () => {
    await preview.getByLabel('Inputs').click();
    await expect(node(code, 'samples')).toHaveCount(0);
    await preview.getByRole('button', { name: 'Export' }).click();
    await page.locator('.quick-input-list .monaco-list-row', { hasText: 'SVG' }).click();
    await expect(page.locator('.quick-input-widget input[type=text]')).toHaveValue(/call\.svg$/);
    await page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
    await expect
      .poll(() => existsSync(join(code.folder, 'call.svg')) && read(code.folder, 'call.svg'))
      .toMatch(/<\/svg>/);
    expect(read(code.folder, 'call.svg')).toContain('>align<');
    expect(read(code.folder, 'call.svg')).not.toContain('>samples<');
  });
});

test('the preview offers the workflows of a packed file, takes keys, and follows a move', async ({ start, page }) => {
  const workflow = (id) => ({
    id,
    class: 'Workflow',
    inputs: [],
    outputs: [],
    steps: { [`${id}_step`]: { run: 'tools/sort.cwl', in: [], out: [] } },
  });
  const packed = JSON.stringify({ cwlVersion: 'v1.2', $graph: [workflow('first'), workflow('second')] }, undefined, 1);
  const code = await start({ 'packed.cwl': packed, 'tools/sort.cwl': PIPELINE['tools/sort.cwl'] }, 'packed.cwl');
  const step = node(code, 'second_step');

  await code.command('reflint: Preview Workflow');
  await code.preview.getByLabel('Workflow', { exact: true }).selectOption('second');
  await step.press('Enter');
  const line = packed.split('\n').findIndex((text) => text.includes('second_step')) + 1;
  await expect(code.position).toContainText(`Ln ${line},`);

  await code.move('packed.cwl', 'moved.cwl');
  await expect(page.getByRole('tab', { name: /^Preview moved\.cwl/ })).toBeVisible();
  await expect(code.preview.locator('svg')).toContainText('moved.cwl');
  await expect(step).toBeVisible();
});
