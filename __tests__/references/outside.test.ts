import { editor } from '../support/editor.js';
import { folder, repository, workflow } from '../support/files.js';
import { only } from '../support/run.js';

const FILES = { 'w.cwl': workflow('steps: {s: {run: ../tools/x.cwl, in: [], out: []}}') };

test('a path that leaves the root is said to leave a repository only in git', async () => {
  expect((await only(repository(FILES))).message).toMatch(/outside the repository .*; --allow-path can open it$/);
  expect((await only(folder(FILES))).message).toMatch(/outside the project folder .*; --allow-path can open it$/);
});

test('an editor is told of its own setting', async () => {
  const client = await editor(FILES);
  client.type('w.cwl', FILES['w.cwl']);
  await client.settled();
  const [{ message }] = client.diagnostics.get('w.cwl');
  expect(message).toContain('the setting reflint.allowPaths can open it');
  expect(message).not.toMatch(/repository|--allow-path/);
});
