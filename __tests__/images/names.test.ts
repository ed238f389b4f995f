import { manifestUrl, nearestName, normalise, ignoreTargetsOf } from '../../src/images/names.js';
import { parseImageReference } from '../../src/references/image-reference.js';

const DIGEST = `sha256:${'a'.repeat(64)}`;
const image = (text) => normalise(parseImageReference(text));

test.each([
  ['ubuntu', 'registry-1.docker.io/v2/library/ubuntu/manifests/latest'],
  ['ubuntu:22.04', 'registry-1.docker.io/v2/library/ubuntu/manifests/22.04'],
  ['docker.io/ubuntu', 'registry-1.docker.io/v2/library/ubuntu/manifests/latest'],
  ['index.docker.io/lab/bwa:1', 'registry-1.docker.io/v2/lab/bwa/manifests/1'],
  ['lab/bwa', 'registry-1.docker.io/v2/lab/bwa/manifests/latest'],
  ['localhost:5000', 'registry-1.docker.io/v2/library/localhost/manifests/5000'],
  ['localhost/bwa', 'localhost/v2/bwa/manifests/latest'],
  ['Registry.Example:5000/a/b/c:V1', 'registry.example:5000/v2/a/b/c/manifests/V1'],
  [`[::1]:5000/bwa:1@${DIGEST}`, `[::1]:5000/v2/bwa/manifests/${DIGEST}`],
])('the manifest of %s is at %s', (text, url) => {
  expect(manifestUrl(image(text))).toBe(`https://${url}`);
});

test('an image of Docker Hub can be ignored by its short name or in full', () => {
  expect(ignoreTargetsOf('ubuntu:22.04', image('ubuntu:22.04'))).toEqual([
    'ubuntu:22.04',
    'ubuntu',
    'docker.io/library/ubuntu:22.04',
    'docker.io/library/ubuntu',
  ]);
});

test.each([
  ['r.example/lab/samtols:1.9', ['r.example/lab/samtools:1.9'], 0],
  ['r.example/labs/bwa:1', ['r.example/lab/vep:1', 'r.example/lab/bwa:1'], 1],
  ['r.example/lab/bwa:1', ['r.example/lab/vep:1'], undefined],
  ['r.example/lab/bwa:3', ['r.example/lab/bwa:1', 'r.example/lab/bwa:2'], undefined],
])('the near miss of %s among %j is number %s', (name, candidates, index) => {
  expect(nearestName(name, candidates)).toBe(candidates[index]);
});
