import { groupBy, remember, sole, uniqueBy } from '../base/collections.js';
import { LIMITS } from '../base/limits.js';
import type { Fault, Sought } from '../findings/fault.js';
import type { Changes } from '../sources/changes.js';
import { folderOf, joinName, leavesRoot } from '../sources/paths.js';
import type { Repository } from '../sources/repository.js';
import { ignoredAmong } from './generated.js';
import { lookalikesIn } from './lookalikes.js';
import { absentFolderOf } from './missed.js';
import { type Match, movesIn } from './moves.js';
import { otherProjectTest } from './projects.js';

const IGNORED = 'git ignores that path, so it may have to be generated or fetched first';

const slashed = (name: string): string => joinName('', name.replaceAll('\\', '/'));

/** The numbers in the names of the folders above a file, which mostly are versions: `bwa/0.7.17/mem.cwl`. */
const numbersAbove = (name: string): string[] => folderOf(name).match(/\d+(\.\d+)*/g) ?? [];

/**
 * Returns a function that adds to a fault what is known about the path that it missed. A suggestion is certain only
 * on evidence that it names the same thing; docs/fixing.md has the rule.
 */
export function suggester(repository: Repository, changes?: Changes): (fault: Fault) => Fault {
  const lookalikes = lookalikesIn(repository);
  const isInOtherProject = otherProjectTest(repository);
  const moveOf = changes && movesIn(repository, changes);
  const ignored = new Map<Sought['among'], Set<string>>();
  const lost = new Map<Sought['among'], Set<Sought>>();

  function isThere(name: string | undefined, { wants, reference }: Sought): name is string {
    if (name === undefined || name === reference.doc.name) return false;
    const { state } = repository.locate(name);
    return state === wants || (wants === 'any' && (state === 'file' || state === 'directory'));
  }

  function sameNamedAs({ name, wants }: Sought): string[] {
    const files = wants === 'directory' ? [] : lookalikes.sameNamed(slashed(name), 'file');
    return files.length > 0 || wants === 'file' ? files : lookalikes.sameNamed(slashed(name), 'directory');
  }

  /** When most of what a file seeks in an absent folder is nowhere, the folder was left out; the rest is chance. */
  function lostWithFolder(missed: readonly Sought[]): Set<Sought> {
    const inFolders = missed.filter(({ name }) => absentFolderOf(repository, name) !== undefined);
    const groups = groupBy(
      inFolders,
      ({ name, reference }) => `${reference.doc.name}\0${absentFolderOf(repository, name)}`,
    );
    const isLost = (group: Sought[]): boolean => {
      const distinct = uniqueBy(group, ({ name }) => name);
      return 2 * distinct.filter((sought) => sameNamedAs(sought).length > 0).length < distinct.length;
    };
    return new Set([...groups.values()].filter(isLost).flat());
  }

  function inHistory(sought: Sought): Match | undefined {
    const move = moveOf?.(sought);
    return move?.name === undefined || isThere(move.name, sought) ? move : undefined;
  }

  function otherwiseWritten(sought: Sought): Match | undefined {
    const path = slashed(sought.name);
    const name = leavesRoot(path) ? undefined : lookalikes.sameLetters(path);
    if (!isThere(name, sought)) return undefined;
    if (path !== sought.name) return { name, certain: true, note: 'a backslash does not separate folders here' };
    const sameLetters = name.normalize('NFC') === path.normalize('NFC');
    const note = sameLetters ? 'the name on disk has its accents in another Unicode form' : 'the letter case differs';
    return { name, certain: true, note };
  }

  function elsewhere(sought: Sought): Match | undefined {
    const all = sameNamedAs(sought);
    const fromRoot = joinName('', sought.path.replace(/^\//, ''));
    const isLost = (): boolean => remember(lost, sought.among, () => lostWithFolder(sought.among)).has(sought);
    let name: string | undefined = fromRoot;
    if (leavesRoot(fromRoot) || !isThere(fromRoot, sought)) {
      name = isLost() ? undefined : lookalikes.closest(sought.name, all, (other) => isThere(other, sought));
    }
    return name === undefined ? undefined : { name, certain: isTheOne(name, all, sought) };
  }

  function isTheOne(name: string, sameNamed: string[], sought: Sought): boolean {
    // What lies outside was not looked at, and may well be there.
    if (leavesRoot(sought.name) || sameNamed.length > LIMITS.similarPaths) return false;
    // One that a sparse checkout leaves out is a rival too.
    const rivals = sameNamed.filter(
      (other) => other !== sought.reference.doc.name && repository.locate(other).state !== 'missing',
    );
    const kept = new Set(numbersAbove(name));
    const sameVersion = numbersAbove(slashed(sought.path)).every((number) => kept.has(number));
    return sole(rivals) === name && sameVersion && sought.fits?.(name) === true && !isInOtherProject(name, sought);
  }

  function misspelt(sought: Sought): Match | undefined {
    const name = leavesRoot(sought.name) ? undefined : lookalikes.closelySpelt(sought.name);
    return isThere(name, sought) ? { name } : undefined;
  }

  function matchFor(sought: Sought): Match {
    const known = inHistory(sought) ?? otherwiseWritten(sought);
    if (remember(ignored, sought.among, () => ignoredAmong(repository, sought.among)).has(sought.name)) {
      return { name: known?.name, note: known ? `${known.note}, and git ignores that path` : IGNORED };
    }
    return known ?? elsewhere(sought) ?? misspelt(sought) ?? {};
  }

  return (fault) => {
    const { sought } = fault;
    if (!sought) return fault;
    const { name, certain, note } = matchFor(sought);
    const message = note === undefined ? fault.message : `${fault.message}: ${note}`;
    const suggestion = name === undefined ? undefined : sought.respell(name);
    // A likely match shows that data was misplaced, not left out. The names in a template match other files by chance.
    const isMisplaced = certain || inHistory(sought) || (name !== undefined && fault.standIn?.reason !== 'template');
    const told = { ...fault, message, standIn: isMisplaced ? undefined : fault.standIn };
    if (name === undefined) return { ...told, absentFolder: absentFolderOf(repository, sought.name) };
    if (suggestion === undefined) return told;
    return { ...told, suggestion, cause: `meant ${name}`, certain: certain && sought.mayName(name) };
  };
}
