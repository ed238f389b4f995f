# The workflow in cohort.svg and cohort-open.svg. Its tools are only interfaces.
cwlVersion: v1.2
$graph:
  - id: main
    class: Workflow
    requirements: {ScatterFeatureRequirement: {}, SubworkflowFeatureRequirement: {}}
    inputs: {samples: 'File[]', genome: File, want_report: boolean}
    steps:
      prepare:
        run: '#prepare'
        scatter: fastq
        in: {fastq: samples, genome: genome}
        out: [bam, stats]
      call:
        run: '#call'
        in: {bams: prepare/bam, genome: genome}
        out: [vcf]
      report:
        run: '#report'
        when: $(inputs.wanted)
        in: {wanted: want_report, stats: prepare/stats, vcf: call/vcf}
        out: [page]
    outputs:
      variants: {type: File, outputSource: call/vcf}
      summary: {type: File?, outputSource: report/page}

  - id: prepare
    class: Workflow
    inputs: {fastq: File, genome: File}
    steps:
      trim: {run: '#trim', in: {fastq: fastq}, out: [trimmed, stats]}
      align: {run: '#align', in: {fastq: trim/trimmed, genome: genome}, out: [bam]}
    outputs:
      bam: {type: File, outputSource: align/bam}
      stats: {type: File, outputSource: trim/stats}

  - {id: trim, class: Operation, inputs: {fastq: File}, outputs: {trimmed: File, stats: File}}
  - {id: align, class: Operation, inputs: {fastq: File, genome: File}, outputs: {bam: File}}
  - {id: call, class: Operation, inputs: {bams: 'File[]', genome: File}, outputs: {vcf: File}}
  - {id: report, class: Operation, inputs: {wanted: boolean, stats: 'File[]', vcf: File}, outputs: {page: File}}
