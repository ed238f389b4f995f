// Reads each format of a diagram with the program that it is meant for.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { instance } from '@viz-js/viz';
import { JSDOM } from 'jsdom';

const all = (root, selector) => [...root.querySelectorAll(selector)];

/** A strict XML parser's reading of an SVG. */
export const svgOf = (text) => new JSDOM(text, { contentType: 'image/svg+xml' }).window.document;

export const textsIn = (element) => all(element, 'text').map(({ textContent }) => textContent);

export const tagsIn = (root) => [...new Set(all(root, '*').map(({ localName }) => localName))].sort();

let graphviz;

/** What Graphviz draws from DOT. Any complaint is a failure, except that it has no font to measure a letter by. */
export async function byGraphviz(dot) {
  graphviz ??= await instance();
  const { output, errors } = graphviz.render(dot, { format: 'svg' });
  expect(errors.filter(({ message }) => !message.includes('no value for width'))).toEqual([]);
  return svgOf(output);
}

let page;

function mermaidPage() {
  const { window } = new JSDOM('<body></body>', { runScripts: 'outside-only' });
  // jsdom measures nothing, and the places of things do not matter here.
  window.SVGElement.prototype.getBBox = () => ({ x: 0, y: 0, width: 40, height: 20 });
  window.structuredClone = structuredClone;
  const source = readFileSync(createRequire(import.meta.url).resolve('@mermaid-js/tiny/dist/mermaid.tiny.js'), 'utf8');
  // In strict mode, the variable that it hands itself over by would stay inside the eval.
  window.eval(source.replace('"use strict";', ''));
  // The setting that trusts a diagram most, so that only reflint's escaping is tested.
  window.mermaid.initialize({ securityLevel: 'loose', startOnLoad: false });
  return window;
}

/** What Mermaid draws: the lines of each label, the number of arrows, and the tags inside labels. */
export async function byMermaid(text) {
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
