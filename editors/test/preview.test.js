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
    await code.screenshot('light');
  });

  await test.step('a click goes to the step, and with Control to what it runs', async () => {
    await pileup.click();
    await expect(code.position).toContainText('Ln 19,');
    await pileup.click({ modifiers: ['Control'] });
    await code.expectShown('tools/pileup.cwl');
  });

  await test.step('an unsaved edit of the tool marks the step', async () => {
    await code.goTo('reference: File');
    await code.type('\nregions: File');
    await expect(pileup).toHaveClass(/error/);
    await code.showProblems();
    await expect(code.problems).toHaveText([/regions/]);
    // This is the picture in docs/editor.md.
    await code.screenshot('editor');
    await code.command('View: Toggle Panel Visibility');
    await code.command('File: Revert File');
    await expect(pileup).not.toHaveClass(/error/);
  });

  await test.step('there is still a picture while a line is half typed, or the file is no workflow', async () => {
    await node(code, 'samples').click();
    await code.expectShown('call.cwl');
    await code.goTo('genome: File');
    await code.type('\nbed: File: ');
    await expect(preview.locator('body')).toContainText(/invalid-document|does not parse/);
    await expect(pileup).toBeVisible();
    await code.screenshot('half-typed');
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
    await code.expectShown('prepare.cwl');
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
    await code.screenshot('dark');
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

/** Eleven inputs of `align` share a box and an arrow. `index` and `stats` are not downstream of `reads`. */
const OPTIONS = Array.from({ length: 9 }, (_, n) => `option_${n}`);
const step = (sources) => {
  const inputs = Object.fromEntries(sources.map((_, n) => [`in${n}`, 'File']));
  const run = { class: 'CommandLineTool', baseCommand: 'cat', inputs, outputs: { out: 'stdout' } };
  return { run, in: Object.fromEntries(sources.map((source, n) => [`in${n}`, source])), out: ['out'] };
};
const BRANCHING = {
  cwlVersion: 'v1.2',
  class: 'Workflow',
  inputs: Object.fromEntries(['genome', 'reads', '<img src=x>', ...OPTIONS].map((name) => [name, 'File'])),
  outputs: {
    variants: { type: 'File', outputSource: 'call/out' },
    summary: { type: 'File', outputSource: 'stats/out' },
  },
  steps: {
    index: step(['genome']),
    stats: step(['index/out']),
    align: step(['index/out', 'reads', '<img src=x>', ...OPTIONS]),
    call: step(['align/out']),
  },
};

test('with CWL opened as YAML, the preview opens, traces an input and finds a name', async ({ start, page }) => {
  const settings = { 'files.associations': { '*.cwl': 'yaml' } };
  const code = await start({ 'wide.cwl': JSON.stringify(BRANCHING, undefined, 1) }, 'wide.cwl', { settings });
  const { preview } = code;
  const traced = (role) => preview.locator(`:is(.node, .folded)[data-trace=${role}] > text:first-of-type`);
  const names = async (role) => (await traced(role).allTextContents()).sort();
  const search = preview.getByRole('combobox', { name: 'Find by name' });
  const details = preview.getByRole('region', { name: 'Selection' });

  await test.step('the button and the key work', async () => {
    await expect(page.locator('[id="status.editor.mode"]')).toHaveText('YAML');
    await code.group.getByRole('button', { name: /^Preview Workflow/ }).click();
    const tab = page.getByRole('tab', { name: /^Preview wide\.cwl/ });
    await tab.click({ button: 'middle' });
    await expect(tab).toHaveCount(0);
    await code.goTo('cwlVersion');
    await code.press('Control+k');
    await code.press('v');
    await expect(preview.locator('.node.step')).toHaveCount(4);
  });

  await test.step('pointing at an input highlights what it feeds, and not the rest of its box', async () => {
    const plain = await lightness(node(code, 'stats').locator('text').first(), 'fill');
    await node(code, 'reads').hover();
    await expect.poll(() => names('subject')).toEqual(['reads']);
    expect(await names('downstream')).toEqual(['align', 'call', 'variants']);
    expect(await names('upstream')).toEqual([]);
    await expect(preview.locator('.link[data-trace]')).toHaveCount(3);
    const faded = await lightness(node(code, 'stats').locator('text').first(), 'fill');
    expect(Math.abs(faded - plain)).toBeGreaterThan(0.3);
  });

  await test.step('pointing at a step highlights what feeds it too', async () => {
    await node(code, 'stats').hover();
    await expect.poll(() => names('upstream')).toEqual(['genome', 'index']);
    expect(await names('downstream')).toEqual(['summary']);
    await search.hover();
    await expect(preview.locator('[data-trace]')).toHaveCount(0);
  });

  await test.step('a click keeps the highlight, through an edit, until Escape', async () => {
    await node(code, 'reads').click();
    await expect(details).toContainText('feeds 2 steps and 1 output');
    await code.goTo('"genome": "File",');
    await page.keyboard.insertText(' "spare": "File",');
    await expect(node(code, 'spare')).toBeVisible();
    await expect.poll(() => names('subject')).toEqual(['reads']);
    await details.getByRole('button', { name: 'align' }).press('Escape');
    await expect(details).toBeHidden();
  });

  await test.step('search finds a name that its box has no room for', async () => {
    await expect(node(code, 'option_8')).toHaveCount(0);
    await search.fill('OPT 8');
    await expect(preview.getByRole('option')).toHaveText(['option_8input']);
    await search.press('Enter');
    await expect.poll(() => names('subject')).toEqual(['option_8']);
    expect(await names('downstream')).toEqual(['align', 'call', 'variants']);
    await code.screenshot('traced');
  });

  await test.step('a name stays text in the matches and the details', async () => {
    await search.fill('<img');
    await preview.getByRole('option', { name: '<img src=x>' }).click();
    await expect(details).toContainText('<img src=x>');
    await expect(preview.locator('img')).toHaveCount(0);
    await expect(preview.locator('.folded')).toHaveText('and 6 more');
  });

  await test.step('there is a legend', async () => {
    await preview.getByRole('button', { name: 'Legend' }).click();
    await expect(preview.getByRole('list', { name: 'Legend' }).getByText('Scattered step')).toBeVisible();
  });
});
