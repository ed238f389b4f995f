import { randomBytes } from 'node:crypto';
import { Uri, type Webview } from 'vscode';

/** Each entry has the CSS classes of a sample in page.css, and the sample's caption. */
const LEGEND = [
  ['of-input', 'Inputs; one may be in several lists'],
  ['of-output', 'Outputs'],
  ['of-step', 'Step'],
  ['of-step of-scatter', 'Scattered step'],
  ['of-step of-condition', 'Conditional step'],
  ['of-step of-workflow', 'Subworkflow; + opens it'],
  ['of-step of-error', 'Has an error'],
  ['of-step of-warning', 'Has a warning'],
  ['of-link', 'Links; colours tell busy steps apart'],
  ['of-link of-upstream', 'Feeds what you point at or select'],
  ['of-link of-downstream', 'Is fed by what you point at or select'],
];

/** The preview's HTML. It contains no text from the repository, and may load only page.css and page.js. */
export function previewHtml(webview: Webview, assets: Uri): string {
  const nonce = randomBytes(16).toString('hex');
  const asset = (name: string): string => webview.asWebviewUri(Uri.joinPath(assets, name)).toString();
  return `<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta http-equiv="Content-Security-Policy"
    content="default-src 'none'; base-uri 'none'; form-action 'none'; script-src 'nonce-${nonce}'; style-src 'nonce-${nonce}'">
  <link rel="stylesheet" nonce="${nonce}" href="${asset('page.css')}">
  <title>Workflow</title>
</head>
<body>
  <header>
    <input id="search" type="text" role="combobox" aria-label="Find by name" aria-controls="matches" aria-expanded="false"
      placeholder="Find by name" title="Find a step, input or output (/)" autocomplete="off" spellcheck="false">
    <select id="process" aria-label="Workflow" hidden></select>
    <label><input id="inputs" type="checkbox">Inputs</label>
    <label><input id="outputs" type="checkbox">Outputs</label>
    <label title="Show long lists of inputs and outputs in full"><input id="allNames" type="checkbox">All names</label>
    <label id="nested" hidden><input id="subworkflows" type="checkbox">Subworkflows</label>
    <span>
      <button id="zoom-out" aria-label="Zoom out" title="Zoom out (-)">−</button>
      <button id="zoom-in" aria-label="Zoom in" title="Zoom in (+)">+</button>
      <button id="fit" title="Show the whole workflow (0)">Fit</button>
      <button id="show-legend" aria-controls="legend" aria-expanded="false">Legend</button>
      <button id="export" title="Save as SVG, Mermaid or DOT">Export</button>
    </span>
  </header>
  <main>
    <ul id="matches" class="panel" role="listbox" aria-label="Matches" tabindex="-1" hidden></ul>
    <ul id="legend" class="panel" aria-label="Legend" hidden>
      ${LEGEND.map(([sample, meaning]) => `<li><span class="sample ${sample}"></span>${meaning}</li>`).join('')}
    </ul>
    <div id="viewport">
      <div id="canvas"></div>
    </div>
    <p id="notice" role="status">Drawing…</p>
  </main>
  <section id="details" aria-label="Selection" hidden>
    <button id="deselect" aria-label="Clear the selection" title="Clear the selection (Escape)">×</button>
    <div id="relations" aria-live="polite"></div>
  </section>
  <script nonce="${nonce}" src="${asset('page.js')}"></script>
</body>
</html>`;
}
