import { execFileSync } from 'node:child_process';
import { expect } from '@playwright/test';

/** The timeout of one attempt at an action that is safe to retry. */
export const SHORT_TIMEOUT = { timeout: 15_000 };

/** What a user does in VS Code's window, and what they see there. */
export class Workbench {
  constructor(page, folder, testInfo, processGroup) {
    Object.assign(this, { page, folder, testInfo, processGroup });
    this.group = page.locator('.editor-group-container').first();
    this.editor = this.group.locator('.editor-instance');
    this.problems = page.locator('.markers-panel .monaco-list-row:has(.marker-message)');
    this.position = page.locator('[id="status.editor.selection"]');
    this.suggestions = page.locator('.suggest-widget.visible .monaco-list-row');
    this.preview = page.frameLocator('iframe.webview').frameLocator('#active-frame');
  }

  /** The palette closes when something else takes the focus, and lists only the commands known as it opens. */
  async command(title) {
    await expect(async () => {
      await this.page.keyboard.press('Escape');
      await this.page.locator('.part.statusbar').click({ position: { x: 600, y: 10 }, ...SHORT_TIMEOUT });
      await this.page.keyboard.press('F1');
      await this.page.locator('.quick-input-widget input[type=text]').fill(`>${title}`, SHORT_TIMEOUT);
      await this.page.locator('.quick-input-list .monaco-list-row', { hasText: title }).first().waitFor(SHORT_TIMEOUT);
    }).toPass();
    // Outside the retry loop: a click that times out may still have run the command.
    await this.page.locator('.quick-input-list .monaco-list-row', { hasText: title }).first().click();
  }

  async expectShown(name) {
    await expect(this.editor.locator(`.monaco-editor[data-uri$="/${name}"] .view-line`).first()).toBeVisible();
  }

  line(text) {
    return this.editor.locator('.view-line', { hasText: text }).first();
  }

  /** Puts the cursor at the end of a line, or so many characters before that. */
  async goTo(text, back = 0) {
    await this.line(text).click({ position: { x: 1, y: 12 } });
    await this.press('End');
    await this.press('ArrowLeft', back);
  }

  async press(key, times = 1) {
    for (let count = 0; count < times; count++) await this.page.keyboard.press(key);
  }

  type(text) {
    return this.page.keyboard.type(text);
  }

  /** Waits for the suggestion list to open by itself, with `label` focused. */
  async expectSuggestion(label) {
    await expect(this.suggestions.and(this.page.locator('.focused')).locator('.label-name')).toHaveText(label);
  }

  /** Suspends the language server during an action, to simulate a very busy machine. */
  async withServerPaused(action) {
    const found = execFileSync('pgrep', ['-g', String(this.processGroup), '-f', 'cli.js --lsp'], { encoding: 'utf8' });
    const pid = parseInt(found);
    process.kill(pid, 'SIGSTOP');
    try {
      await action();
    } finally {
      process.kill(pid, 'SIGCONT');
    }
  }

  /** Presses keys until the popup that they open has the text. VS Code closes popups when the diagnostics change. */
  async openPopup(keys, rows, text) {
    const row = this.page.locator(rows, { hasText: text }).first();
    await expect(async () => {
      for (const key of ['Escape', ...keys.split(' ')]) await this.press(key);
      await expect(row).toBeVisible(SHORT_TIMEOUT);
    }).toPass();
    return row;
  }

  /** Opens a file at the top of the explorer, ready for typing. */
  async open(name) {
    await this.#inExplorer(name).dblclick();
    await expect(this.editor.locator(`.monaco-editor.focused[data-uri$="/${name}"]`)).toBeVisible();
  }

  #inExplorer(name) {
    return this.page.locator('.explorer-item', { has: this.page.getByText(name, { exact: true }) });
  }

  /** Renames a file or folder at the top of the explorer. */
  async move(name, to) {
    await this.#inExplorer(name).click();
    await this.press('F2');
    await this.page.locator('.explorer-item input').fill(to);
    await this.press('Enter');
  }

  showProblems() {
    return this.command('Problems: Focus on Problems View');
  }

  /** Saves a screenshot in results/, for visual review. */
  screenshot(name) {
    return this.page.screenshot({ path: this.testInfo.outputPath(`${name}.png`) });
  }
}
