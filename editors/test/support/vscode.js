// Real VS Code: code-server is the same workbench and extension host, with a browser in place of Electron.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createWriteStream } from 'node:fs';
import { join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { INSTALLED, repository, tempFolder, write } from './files.js';
import { Workbench } from './workbench.js';

const NODE = join(INSTALLED, 'node', 'bin', 'node');

/** These settings keep the window quiet and offline, and save files as desktop VS Code does. None affects typing. */
const SETTINGS = {
  'chat.disableAIFeatures': true,
  'extensions.autoCheckUpdates': false,
  'extensions.ignoreRecommendations': true,
  'files.autoSave': 'off',
  'git.enabled': false,
  'json.schemaDownload.enable': false,
  'security.workspace.trust.startupPrompt': 'never',
  'telemetry.telemetryLevel': 'off',
  'workbench.enableExperiments': false,
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.startupEditor': 'none',
};

/** For tests that use the mouse or take pictures. Suggestions are as VS Code and the extension set them. */
const MOUSE_SETTINGS = {
  'editor.fontFamily': 'DejaVu Sans Mono',
  'editor.cursorBlinking': 'solid',
  'editor.lightbulb.enabled': 'off',
  'editor.minimap.enabled': false,
  'editor.stickyScroll.enabled': false,
  'files.refactoring.autoSave': false,
  'workbench.editor.enablePreview': false,
  // A tooltip would come up wherever the mouse was left, and take the next click.
  'editor.hover.enabled': 'onKeyboardModifier',
  'workbench.hover.delay': 3_600_000,
  'workbench.reduceMotion': 'on',
};

function commandLine(extensions, settings) {
  const home = write(tempFolder(), {
    'config.yaml': 'bind-addr: 127.0.0.1:0\nauth: none\n',
    'data/User/settings.json': JSON.stringify({ ...SETTINGS, ...settings }),
  });
  const args = [
    join(INSTALLED, 'code-server', 'out', 'node', 'entry.js'),
    ...['--config', join(home, 'config.yaml'), '--user-data-dir', join(home, 'data'), '--extensions-dir', extensions],
    ...['--disable-telemetry', '--disable-update-check', '--disable-proxy'],
  ];
  return { args, env: { PATH: process.env.PATH, HOME: home, TMPDIR: home, EXTENSIONS_GALLERY: '{}' } };
}

export const test = base.extend({
  extensions: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern to learn what a fixture needs.
    async ({}, use) => {
      const extensions = tempFolder();
      const { args, env } = commandLine(extensions);
      execFileSync(NODE, [...args, '--install-extension', process.env.REFLINT_VSIX], { env, stdio: 'pipe' });
      await use(extensions);
    },
    { scope: 'worker' },
  ],

  /** Opens a new repository of these files in a new profile, with one of them shown. */
  start: async ({ extensions, page }, use, testInfo) => {
    let server;
    await use(async (files, shown, { asksForTrust = false, usesMouse = true, settings } = {}) => {
      const { args, env } = commandLine(extensions, { ...(usesMouse && MOUSE_SETTINGS), ...settings });
      if (!asksForTrust) args.push('--disable-workspace-trust');
      server = spawn(NODE, args, { env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });
      const log = createWriteStream(testInfo.outputPath('code-server.log'));
      for (const stream of [server.stdout, server.stderr]) stream.pipe(log, { end: false });
      let stdout = '';
      server.stdout.on('data', (text) => (stdout += text));
      const LISTENING = /listening on http:\/\/([\d.:]+)\//;
      await expect.poll(() => stdout).toMatch(LISTENING);

      const [host, folder] = [LISTENING.exec(stdout)[1], repository(files)];
      const payload = JSON.stringify([['openFile', `vscode-remote://${host}${encodeURI(join(folder, shown))}`]]);
      await page.goto(`http://${host}/?folder=${encodeURIComponent(folder)}&payload=${encodeURIComponent(payload)}`);
      const workbench = new Workbench(page, folder, testInfo, server.pid);
      await workbench.expectShown(shown);
      return workbench;
    });
    const notifications = await page.locator('.notification-list-item', { hasText: 'reflint' }).allTextContents();
    expect.soft(notifications).toEqual([]);
    if (server?.exitCode !== null) return;
    // The extension host and the language server are in its process group.
    process.kill(-server.pid, 'SIGKILL');
    await once(server, 'exit');
  },
});
