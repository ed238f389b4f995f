import { randomBytes } from 'node:crypto';
import { Uri, type Webview } from 'vscode';

/** The preview's page. Nothing from the repository is written into it, and it may load only its own two files. */
export function pageFor(webview: Webview, assets: Uri): string {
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
    <select id="process" aria-label="Workflow" hidden></select>
    <label><input id="inputs" type="checkbox">Inputs</label>
    <label><input id="outputs" type="checkbox">Outputs</label>
    <label title="Show long lists of inputs and outputs in full"><input id="allNames" type="checkbox">All names</label>
    <label id="nested" hidden><input id="subworkflows" type="checkbox">Subworkflows</label>
    <span>
      <button id="zoom-out" aria-label="Zoom out" title="Zoom out (-)">−</button>
      <button id="zoom-in" aria-label="Zoom in" title="Zoom in (+)">+</button>
      <button id="fit" title="Show the whole workflow (0)">Fit</button>
      <button id="export" title="Save as SVG, Mermaid or DOT">Export</button>
    </span>
  </header>
  <main id="frame">
    <div id="sheet"></div>
  </main>
  <p id="notice" role="status">Drawing…</p>
  <script nonce="${nonce}" src="${asset('page.js')}"></script>
</body>
</html>`;
}
