import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

if (!process.env.REFLINT_EDITORS) throw new Error('Start these tests with "npm run test:editors".');

export const PROJECT = fileURLToPath(new URL('../../..', import.meta.url));
export const INSTALLED = join(process.env.REFLINT_EDITORS, 'code-server', 'node_modules');

export const tempFolder = () => realpathSync(mkdtempSync(join(tmpdir(), 'editor-')));
export const read = (folder, name) => readFileSync(join(folder, name), 'utf8');

export function write(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

export function repository(files) {
  const folder = write(join(tempFolder(), 'variant calling'), files);
  execFileSync('git', ['init', '-q'], { cwd: folder });
  return folder;
}

/** A small pipeline with nothing wrong in it. */
export const PIPELINE = {
  'call.cwl': `cwlVersion: v1.2
class: Workflow
requirements:
  ScatterFeatureRequirement: {}
  SubworkflowFeatureRequirement: {}
inputs:
  samples: File[]
  genome: File
outputs:
  variants:
    type: File
    outputSource: pileup/counts
steps:
  prepare:
    run: prepare.cwl
    scatter: fastq
    in: {fastq: samples, genome: genome}
    out: [bam]
  pileup:
    run: tools/pileup.cwl
    in:
      bams: prepare/bam
      reference: genome
    out: [counts]
`,
  'prepare.cwl': `cwlVersion: v1.2
class: Workflow
inputs:
  fastq: File
  genome: File
outputs:
  bam: {type: File, outputSource: sort/sorted}
steps:
  align:
    run: tools/align.cwl
    in: {reads: fastq, index: genome}
    out: [aligned]
  sort:
    run: tools/sort.cwl
    in: {unsorted: align/aligned}
    out: [sorted]
`,
  'tools/align.cwl': `cwlVersion: v1.2
class: CommandLineTool
baseCommand: [minimap2, -a]
inputs:
  index: {type: File, inputBinding: {position: 1}}
  reads: {type: File, inputBinding: {position: 2}}
outputs:
  aligned: stdout
`,
  'tools/sort.cwl': `cwlVersion: v1.2
class: CommandLineTool
baseCommand: [samtools, sort]
inputs:
  unsorted: {type: File, inputBinding: {position: 1}}
outputs:
  sorted: stdout
`,
  'tools/pileup.cwl': `cwlVersion: v1.2
class: CommandLineTool
baseCommand: [samtools, mpileup]
arguments: [-f, $(inputs.reference.path)]
inputs:
  bams:
    type: File[]
    inputBinding: {position: 1}
  reference: File
outputs:
  counts: stdout
`,
  'call-job.yml': `cwl:tool: call.cwl
samples: [{class: File, location: data/one.fq}]
genome: {class: File, location: data/genome.fa}
`,
  'data/one.fq': '@one\nACGT\n+\nIIII\n',
  'data/genome.fa': '>one\nACGT\n',
};
