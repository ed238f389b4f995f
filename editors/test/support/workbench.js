import { basename } from 'node:path';
import { expect } from '@playwright/test';

/** How long to wait before trying again something that does no harm twice. */
export const BRIEFLY = { timeout: 15_000 };

/** What a user does in VS Code's window, and what they see there. */
export class Workbench {
  constructor(page, folder, testInfo) {
    Object.assign(this, { page, folder, testInfo });
    this.group = page.locator('.editor-group-container').first();
    this.editor = this.group.locator('.editor-instance');
    this.problems = page.locator('.markers-panel .monaco-list-row:has(.marker-message)');
    this.position = page.locator('[id="status.editor.selection"]');
    this.preview = page.frameLocator('iframe.webview').frameLocator('#active-frame');
  }

  /** The palette closes when something else takes the focus, and lists only the commands known as it opens. */
  async command(title) {
    await expect(async () => {
      await this.page.keyboard.press('Escape');
      await this.page.locator('.part.statusbar').click({ position: { x: 600, y: 10 }, ...BRIEFLY });
      await this.page.keyboard.press('F1');
      await this.pick(`>${title}`, title);
    }).toPass();
  }

  async pick(typed, row = typed) {
    await this.page.locator('.quick-input-widget input[type=text]').fill(typed, BRIEFLY);
    await this.page.locator('.quick-input-list .monaco-list-row', { hasText: row }).first().click(BRIEFLY);
  }

  async open(name) {
    await expect(async () => {
      await this.command('Go to File...');
      await expect(this.page.locator('.quick-input-widget input[placeholder^="Search files"]')).toBeVisible(BRIEFLY);
      await this.pick(name, basename(name));
    }).toPass();
    await this.shows(name);
  }

  async shows(name) {
    await expect(this.editor.locator(`.monaco-editor[data-uri$="/${name}"] .view-line`).first()).toBeVisible();
  }

  line(text) {
    return this.editor.locator('.view-line', { hasText: text }).first();
  }

  /** Puts the cursor at the end of a line, or so many characters before that. */
  async goTo(text, back = 0) {
    await this.line(text).click({ position: { x: 1, y: 5 } });
    await this.press('End');
    await this.press('ArrowLeft', back);
  }

  async press(key, times = 1) {
    for (let count = 0; count < times; count++) await this.page.keyboard.press(key);
  }

  type(text) {
    return this.page.keyboard.type(text);
  }

  /** Opens a list with a key until it has the row. The row stays visible for the caller. */
  async offered(key, rows, text) {
    const row = this.page.locator(rows, { hasText: text }).first();
    await expect(async () => {
      await this.press('Escape');
      await this.press(key);
      await expect(row).toBeVisible(BRIEFLY);
    }).toPass();
    return row;
  }

  showProblems() {
    return this.command('Problems: Focus on Problems View');
  }

  /** For a person to look at, in results/. */
  photograph(name) {
    return this.page.screenshot({ path: this.testInfo.outputPath(`${name}.png`) });
  }
}
