import { getOrCompute } from '../base/collections.js';
import { ensureCommit } from '../sources/fetch.js';
import { tryGit, commitOf, git, GitFailed, splitNul, topLevel } from '../sources/git.js';
import type { Annotation } from './annotations.js';

/** A diff hunk: its first line and its length, in the checkout and in the head commit. */
type Hunk = [start: number, count: number, headStart: number, headCount: number];

const DIFF = ['diff', '--no-ext-diff', '--no-textconv', '--no-color'];

/**
 * Maps annotations to their lines in the head commit, on which GitHub shows them. The checkout is a merge commit, whose
 * lines and names differ wherever the base branch changed or renamed the same file.
 */
export function mapToHeadLines(root: string, head: string | undefined, annotations: Annotation[]): Annotation[] {
  const gitRoot = head && annotations.length > 0 && topLevel(root);
  if (!gitRoot || !head || commitOf(gitRoot, 'HEAD') === head) return annotations;
  const headNames = differingFiles(gitRoot, head);

  const hunks = new Map<string, Hunk[]>();
  const hunksOf = (file: string): Hunk[] =>
    getOrCompute(hunks, file, () => {
      const sides = [`HEAD:${file}`, `${head}:${headNames.get(file)}`];
      const patch =
        tryGit(gitRoot, [...DIFF, '--text', '--unified=0', '--inter-hunk-context=0', ...sides], { fetches: true }) ??
        '';
      const headers = patch.matchAll(/(?<=\n)@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/g);
      return Array.from(headers, ([, a, b = '1', c, d = '1']) => [Number(a), Number(b), Number(c), Number(d)]);
    });

  return annotations.map((annotation) => {
    const { file, startLine, endLine } = annotation;
    if (file === undefined || !headNames.has(file)) return annotation;
    const line = lineInHead(hunksOf(file), startLine);
    return { ...annotation, file: headNames.get(file), startLine: line, endLine: line + endLine - startLine };
  });
}

/** Maps each file that is modified or renamed in the head commit to its name in that commit. */
function differingFiles(gitRoot: string, head: string): Map<string, string> {
  const names = new Map<string, string>();
  try {
    ensureCommit(gitRoot, head);
    const format = ['--name-status', '-z', '--find-renames', '--diff-filter=MR'];
    const rows = splitNul(git(gitRoot, [...DIFF, ...format, 'HEAD', head, '--'], { fetches: true })).values();
    for (const status of rows) {
      const name = rows.next().value ?? '';
      names.set(name, status.startsWith('R') ? (rows.next().value ?? '') : name);
    }
  } catch (error) {
    // If git fails, keep the merge commit's line numbers, which are right for most files.
    if (!(error instanceof GitFailed)) throw error;
  }
  return names;
}

function lineInHead(hunks: Hunk[], line: number): number {
  let shift = 0;
  for (const [start, count, headStart, headCount] of hunks) {
    // An empty hunk is positioned after the line that its header names.
    if (line < start + (count === 0 ? 1 : 0)) break;
    if (line < start + count) return Math.max(1, headStart);
    shift += headCount - count;
  }
  return line + shift;
}
