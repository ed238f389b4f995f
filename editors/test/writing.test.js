import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { PROJECT, read, tempFolder } from './support/files.js';
import { test } from './support/vscode.js';

const TOOL = `cwlVersion: v1.2
class: CommandLineTool
baseCommand: sort
inputs:
  lines:
    type: File
    inputBinding:
      position: 1
  reverse:
    type: boolean?
    inputBinding:
      prefix: -r
outputs:
  sorted:
    type: stdout
stdout: sorted.txt
hints:
  - class: ResourceRequirement
    coresMin: 1
doc: |
  Sorts the lines of a file.
`;

const WORKFLOW = `cwlVersion: v1.2
class: Workflow
inputs:
  lines: File
  descending: boolean?
steps:
  first:
    run: sort.cwl
    in:
      lines: lines
    out: [sorted]
  second:
    run: sort.cwl
    in:
      lines: first/sorted
      reverse: descending
    out: [sorted]
outputs:
  result:
    type: File
    outputSource: second/sorted
`;

const JOB = `lines:
  class: File
  path: fruit.txt
descending: true
`;

/** Helpers that type as an author would. No assertion depends on the delay between keys. */
function authorIn(code) {
  const type = (text) => code.page.keyboard.type(text, { delay: 30 });
  return {
    type,
    /** Types the start of a word, waits for the list, and accepts its first suggestion. */
    async accept(start, label) {
      await type(start);
      await code.expectSuggestion(label);
      await code.press('Enter');
    },
    /** Types a word to its end with the list open, and then Enter, before the server can answer again. */
    async spellOut(word) {
      await type(word.slice(0, -1));
      await expect.poll(() => code.suggestions.locator('.label-name').allTextContents()).toContain(word);
      await code.withServerPaused(() => type(`${word.at(-1)}\n`));
    },
    outdent: (levels = 1) => code.press('Backspace', levels),
    async fix(title, result) {
      await code.openPopup('Control+.', '.action-widget .monaco-list-row.focused', title);
      await code.press('Enter');
      await expect(code.line(result)).toBeVisible();
    },
    async save(name, text) {
      await code.press('Control+s');
      await expect.poll(() => read(code.folder, name)).toBe(text);
    },
  };
}

test('with default settings, a tool, a workflow and a job are typed from nothing, and run', async ({ start }) => {
  const files = { 'sort.cwl': '', 'main.cwl': '', 'main-job.yml': '', 'fruit.txt': 'fig\napple\npear\n' };
  const code = await start(files, 'fruit.txt', { usesMouse: false });
  const { type, accept, spellOut, outdent, fix, save } = authorIn(code);

  // An empty CWL file is an error, so the count shows that the server has started.
  await expect(code.page.locator('[id="status.problems"]')).toContainText('2');

  await test.step('a tool, from a snippet', async () => {
    await code.open('sort.cwl');
    await expect(code.page.locator('[id="status.editor.indentation"]')).toHaveText('Spaces: 2');
    await accept('Comm', 'CommandLineTool');
    await type('sort');
    await code.press('Tab');
    await type('lines');
    await code.press('Tab');
    await accept('Fil', 'File');
    await code.press('Tab');
    await type('sorted');
    await code.press('Tab', 2);

    await type('\n');
    await outdent(2);
    await type('stdout: sorted.txt\nhints:\n- class: ');
    await spellOut('ResourceRequirement');
    await accept('coresMi', 'coresMin');
    await type('1\n');
    await outdent(2);
    await type('doc: |\nSorts the lines of a file.\n');
    await outdent();

    await code.goTo('position: 1');
    await type('\n');
    await outdent(2);
    await type('reverse:\ntype: ');
    await accept('boo', 'boolean');
    await type('?\n');
    await accept('inputB', 'inputBinding');
    await accept('pre', 'prefix');
    await type('-r');
    await save('sort.cwl', TOOL);
  });

  await test.step('a workflow, by hand', async () => {
    await code.open('main.cwl');
    await type('cwlVersion: ');
    await spellOut('v1.2');
    await accept('clas', 'class');
    await code.expectSuggestion(/./);
    await spellOut('Workflow');
    await type('inputs: {}\nsteps:\nfirst:\n');
    // The completion request for the key is still pending when typing of the value starts.
    await code.withServerPaused(() => type('run: so'));
    await accept('', 'sort.cwl');
    await fix('Connect step "first"', 'out: [sorted]');
  });

  await test.step('its second step, and its output', async () => {
    await code.press('Control+End');
    await type('\n');
    await outdent();
    await type('second:\nrun: ');
    await spellOut('sort.cwl');
    await type('in:\n');
    await accept('li', 'lines');
    await code.expectSuggestion(/./);
    await accept('fir', 'first/sorted');
    await type('\nreverse: descending');
    await fix('Add the workflow input "descending"', 'descending: boolean?');
    await type('\n');
    await outdent();
    await type('out: []\n');
    await outdent(2);
    await type('outputs:\nresult:\ntype: ');
    await spellOut('File');
    await accept('outputS', 'outputSource');
    await code.expectSuggestion(/./);
    await accept('sec', 'second/');
    await code.expectSuggestion(/sorted$/);
    await code.screenshot('unlisted-output');
    await type('\n\n');
    await outdent(2);
    await save('main.cwl', WORKFLOW);
  });

  await test.step('a job, from its snippet', async () => {
    await code.open('main-job.yml');
    await accept('job', 'job for main.cwl');
    await accept('fru', 'fruit.txt');
    await code.press('Tab');
    await type('\n');
    await outdent();
    await accept('desc', 'descending');
    await accept('', 'true');
    await type('\n');
    await save('main-job.yml', JOB);
  });

  await test.step('reflint finds nothing, and cwltool runs the job', async () => {
    await code.showProblems();
    await expect(code.page.locator('.markers-panel')).toContainText('No problems');
    const run = (command, ...args) =>
      execFileSync(command, args, { cwd: code.folder, encoding: 'utf8', stdio: 'pipe' });
    const report = run(process.execPath, join(PROJECT, 'dist', 'cli.js'), '--offline', '--format', 'json');
    expect(JSON.parse(report).findings).toEqual([]);
    const results = tempFolder();
    run('cwltool', '--outdir', results, 'main.cwl', 'main-job.yml');
    expect(read(results, 'sorted.txt')).toBe('pear\nfig\napple\n');
  });
});
