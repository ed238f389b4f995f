import { groupBy, getOrCompute, sole, uniqueBy } from '../base/collections.js';
import { LIMITS } from '../base/limits.js';
import type { Fault, MissingPath } from '../findings/fault.js';
import type { Changes } from '../sources/changes.js';
import { folderOf, joinName, leavesRoot } from '../sources/paths.js';
import type { Repository } from '../sources/repository.js';
import { gitIgnoredPaths } from './git-ignored.js';
import { createSimilarPathFinder } from './similar-paths.js';
import { absentFolderOf } from './missing-paths.js';
import { type PathMatch, createMoveFinder } from './moves.js';
import { createOtherProjectPredicate } from './projects.js';

const IGNORED_NOTE = 'git ignores that path, so it may have to be generated or fetched first';

const withForwardSlashes = (name: string): string => joinName('', name.replaceAll('\\', '/'));

/** The numbers in the folder names of a path, which are usually versions, as in `bwa/0.7.17/mem.cwl`. */
const versionNumbersIn = (name: string): string[] => folderOf(name).match(/\d+(\.\d+)*/g) ?? [];

/**
 * Returns a function that adds a suggestion and an explanation to a fault with a missing path. A suggestion is certain,
 * so that --fix applies it, only on evidence that it names the same target.
 */
export function createSuggester(repository: Repository, changes?: Changes): (fault: Fault) => Fault {
  const similarPaths = createSimilarPathFinder(repository);
  const isInOtherProject = createOtherProjectPredicate(repository);
  const moveOf = changes && createMoveFinder(repository, changes);
  const ignoredByAnalysis = new Map<MissingPath['allMissing'], Set<string>>();
  const omittedByAnalysis = new Map<MissingPath['allMissing'], Set<MissingPath>>();

  function isValidTarget(name: string | undefined, { expectedKind, reference }: MissingPath): name is string {
    if (name === undefined || name === reference.doc.name) return false;
    const { state } = repository.locate(name);
    return state === expectedKind || (expectedKind === 'any' && (state === 'file' || state === 'directory'));
  }

  function candidatesFor({ name, expectedKind }: MissingPath): string[] {
    const files = expectedKind === 'directory' ? [] : similarPaths.withSameBaseName(withForwardSlashes(name), 'file');
    return files.length > 0 || expectedKind === 'file'
      ? files
      : similarPaths.withSameBaseName(withForwardSlashes(name), 'directory');
  }

  /**
   * The missing paths whose folder was probably left out of the repository. If most of the file names that one document
   * expects in a folder exist nowhere, a match for any of the remaining names is a coincidence.
   */
  function inOmittedFolders(missingPaths: readonly MissingPath[]): Set<MissingPath> {
    const inFolders = missingPaths.filter(({ name }) => absentFolderOf(repository, name) !== undefined);
    const groups = groupBy(
      inFolders,
      ({ name, reference }) => `${reference.doc.name}\0${absentFolderOf(repository, name)}`,
    );
    const isOmitted = (group: MissingPath[]): boolean => {
      const distinct = uniqueBy(group, ({ name }) => name);
      return 2 * distinct.filter((missing) => candidatesFor(missing).length > 0).length < distinct.length;
    };
    return new Set([...groups.values()].filter(isOmitted).flat());
  }

  function matchByMove(missing: MissingPath): PathMatch | undefined {
    const move = moveOf?.(missing);
    return move?.name === undefined || isValidTarget(move.name, missing) ? move : undefined;
  }

  /** Finds the same path with forward slashes, other letter case or another Unicode normalisation form. */
  function matchByNormalization(missing: MissingPath): PathMatch | undefined {
    const path = withForwardSlashes(missing.name);
    const name = leavesRoot(path) ? undefined : similarPaths.ignoringCase(path);
    if (!isValidTarget(name, missing)) return undefined;
    if (path !== missing.name) return { name, certain: true, note: 'a backslash does not separate folders here' };
    const sameCase = name.normalize('NFC') === path.normalize('NFC');
    const note = sameCase ? 'the name on disk has its accents in another Unicode form' : 'the letter case differs';
    return { name, certain: true, note };
  }

  /** Finds the path resolved from the repository's root, or else the most similar path with the same base name. */
  function matchByBaseName(missing: MissingPath): PathMatch | undefined {
    const all = candidatesFor(missing);
    const fromRoot = joinName('', missing.path.replace(/^\//, ''));
    const isOmitted = (): boolean =>
      getOrCompute(omittedByAnalysis, missing.allMissing, () => inOmittedFolders(missing.allMissing)).has(missing);
    let name: string | undefined = fromRoot;
    if (leavesRoot(fromRoot) || !isValidTarget(fromRoot, missing)) {
      name = isOmitted()
        ? undefined
        : similarPaths.closest(missing.name, all, (other) => isValidTarget(other, missing));
    }
    return name === undefined ? undefined : { name, certain: isCertainMatch(name, all, missing) };
  }

  function isCertainMatch(name: string, candidates: string[], missing: MissingPath): boolean {
    // A target outside the repository was not looked up, and may well exist.
    if (leavesRoot(missing.name) || candidates.length > LIMITS.similarPaths) return false;
    // A file that a sparse checkout leaves out also counts as a candidate.
    const existing = candidates.filter(
      (other) => other !== missing.reference.doc.name && repository.locate(other).state !== 'missing',
    );
    const versions = new Set(versionNumbersIn(name));
    const sameVersion = versionNumbersIn(withForwardSlashes(missing.path)).every((number) => versions.has(number));
    return (
      sole(existing) === name &&
      sameVersion &&
      missing.acceptsTarget?.(name) === true &&
      !isInOtherProject(name, missing)
    );
  }

  function matchBySpelling(missing: MissingPath): PathMatch | undefined {
    const name = leavesRoot(missing.name) ? undefined : similarPaths.bySpelling(missing.name);
    return isValidTarget(name, missing) ? { name } : undefined;
  }

  function matchFor(missing: MissingPath): PathMatch {
    const strongMatch = matchByMove(missing) ?? matchByNormalization(missing);
    if (
      getOrCompute(ignoredByAnalysis, missing.allMissing, () => gitIgnoredPaths(repository, missing.allMissing)).has(
        missing.name,
      )
    ) {
      return {
        name: strongMatch?.name,
        note: strongMatch ? `${strongMatch.note}, and git ignores that path` : IGNORED_NOTE,
      };
    }
    return strongMatch ?? matchByBaseName(missing) ?? matchBySpelling(missing) ?? {};
  }

  return (fault) => {
    const { missingPath: missing } = fault;
    if (!missing) return fault;
    const { name, certain, note } = matchFor(missing);
    const message = note === undefined ? fault.message : `${fault.message}: ${note}`;
    const suggestion = name === undefined ? undefined : missing.textFor(name);
    // A likely match shows that data was misplaced, not left out, so the fault is reported instead of its fallback
    // notice. The placeholder names in a template match other files only by chance.
    const isMisplaced =
      certain || matchByMove(missing) || (name !== undefined && fault.fallbackNotice?.reason !== 'template');
    const annotated: Fault = { ...fault, message, fallbackNotice: isMisplaced ? undefined : fault.fallbackNotice };
    if (name === undefined) return { ...annotated, absentFolder: absentFolderOf(repository, missing.name) };
    if (suggestion === undefined) return annotated;
    return { ...annotated, suggestion, cause: `meant ${name}`, certain: certain && missing.canRetargetTo(name) };
  };
}
