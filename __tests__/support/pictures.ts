// Renders or parses each format of a diagram with the program that the format is meant for.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { instance } from '@viz-js/viz';
import { JSDOM } from 'jsdom';

const all = (root, selector) => [...root.querySelectorAll(selector)];

/** Parses an SVG as strict XML. */
export const parseSvg = (text) => new JSDOM(text, { contentType: 'image/svg+xml' }).window.document;

export const textsIn = (element) => all(element, 'text').map(({ textContent }) => textContent);

export const tagsIn = (root) => [...new Set(all(root, '*').map(({ localName }) => localName))].sort();

let graphviz;

/** Renders DOT with Graphviz. Any warning fails the test, except about missing font metrics. */
export async function renderDot(dot) {
  graphviz ??= await instance();
  const { output, errors } = graphviz.render(dot, { format: 'svg' });
  expect(errors.filter(({ message }) => !message.includes('no value for width'))).toEqual([]);
  return parseSvg(output);
}

let page;

function mermaidPage() {
  const { window } = new JSDOM('<body></body>', { runScripts: 'outside-only' });
  // jsdom does no layout, and positions do not matter in these tests.
  window.SVGElement.prototype.getBBox = () => ({ x: 0, y: 0, width: 40, height: 20 });
  window.structuredClone = structuredClone;
  const source = readFileSync(createRequire(import.meta.url).resolve('@mermaid-js/tiny/dist/mermaid.tiny.js'), 'utf8');
  // In strict mode, the global variable that Mermaid defines would stay local to the eval.
  window.eval(source.replace('"use strict";', ''));
  // The most permissive setting, so that only reflint's escaping is tested.
  window.mermaid.initialize({ securityLevel: 'loose', startOnLoad: false });
  return window;
}

/** Renders with Mermaid, and returns the lines of each label, the number of arrows, and the tags inside labels. */
export async function renderMermaid(text) {
  page ??= mermaidPage();
  const root = page.document.createElement('div');
  root.innerHTML = (await page.mermaid.render('diagram', text)).svg;
  const tags = [...new Set(all(root, 'foreignObject').flatMap(tagsIn))].sort();
  for (const lineBreak of all(root, 'br')) lineBreak.replaceWith('\n');
  const labels = (selector) =>
    all(root, selector).flatMap(({ textContent }) =>
      textContent ? [textContent.replaceAll('\u2060', '').split('\n')] : [],
    );
  return {
    boxes: labels('.node'),
    frames: labels('.cluster'),
    labels: labels('g.edgeLabel'),
    arrows: all(root, '.flowchart-link').length,
    tags,
  };
}
