import { closestMatch } from '../base/words.js';
import type { ImageReference } from '../references/image-reference.js';

/** An image, with Docker's defaults filled in as by normalize.go of the distribution/reference library. */
export interface Image {
  registry: string;
  repository: string;
  /** The digest if there is one, since Docker then ignores the tag. Otherwise the tag. */
  reference: string;
  /** The canonical name, such as docker.io/library/ubuntu:latest. */
  name: string;
}

const DOCKER_HUB = 'docker.io';

export function normalise({ registry: host, repository: path, tag = 'latest', digest }: ImageReference): Image {
  const registry = (host ?? DOCKER_HUB).toLowerCase().replace(/^index\.docker\.io$/, DOCKER_HUB);
  const repository = registry === DOCKER_HUB && !path.includes('/') ? `library/${path}` : path;
  const name = `${registry}/${repository}${digest === undefined ? `:${tag}` : `@${digest}`}`;
  return { registry, repository, reference: digest ?? tag, name };
}

export const manifestUrl = ({ registry, repository, reference }: Image): string =>
  `https://${registry === DOCKER_HUB ? 'registry-1.docker.io' : registry}/v2/${repository}/manifests/${reference}`;

export const repositoryOf = ({ registry, repository }: Image): string => `${registry}/${repository}`;

/**
 * The targets by which an `ignore` entry can match an image: as written and canonical, each with and without the tag.
 */
export function ignoreTargetsOf(written: string, image: Image | undefined): string[] {
  const untagged = written.replace(/@.*/, '').replace(/:[^/]*$/, '');
  return image ? [written, untagged, image.name, repositoryOf(image)] : [written];
}

/** The candidate that an image's name is most likely a misspelling of. */
export function nearestName(name: string, candidates: string[]): string | undefined {
  // Compare without the common leading segments, since a shared registry and account would make any two names look
  // alike.
  const isNear = (candidate: string): boolean => {
    const [segments, candidateSegments] = [name.split('/'), candidate.split('/')];
    const firstDifference = segments.findIndex((part, index) => part !== candidateSegments[index]);
    return (
      closestMatch(segments.slice(firstDifference).join('/'), [candidateSegments.slice(firstDifference).join('/')]) !==
      undefined
    );
  };
  return closestMatch(name, candidates.filter(isNear));
}
