name: reflint
description: Find broken references between files in CWL, Schema Salad and JSON documents.
branding:
  icon: link
  color: blue

# Defaults live in the code, since one given here would override .reflint.yml.
inputs:
  paths:
    description: Files, folders or globs to check, one a line. By default, every CWL, YAML and JSON file.
  exclude:
    description: Files, folders or globs in which nothing is reported, one a line.
  scope:
    description: '"changes" (default) fails a pull request or merge group only for what it breaks; "all" checks everything.'
  since:
    description: Report only what this revision does not have. Leave it empty on a pull request or merge group. A name must have been fetched; a full commit id need not.
  fail-on:
    description: '"error" (default), "warning" or "never".'
  config:
    description: The configuration file. By default, .reflint.yml at the root.
  root:
    description: The top of the repository, when the workspace holds several checkouts.
  runner:
    description: What runs the workflows, "cwltool" (default) or "seven-bridges".
  json-include:
    description: The syntax of "@include:" that the server reads, "classic" (default) or "extended".
  path-map:
    description: PREFIX=FOLDER, one a line. Looks for an absolute path or URL in a folder of the repository.
  offline:
    description: '"true" to fetch no remote document and look up no image.'
  remote-data:
    description: '"true" to probe remote data and $schemas too.'
  images:
    description: '"true" to ask the registry of each dockerPull whether the image exists. On a pull request, only added images are looked up.'
  timeout:
    description: The seconds allowed for one URL. By default, 8.
  allow-host:
    description: Hosts that may be contacted even at a private address, one a line.
  allow-path:
    description: Folders outside the root that may be read, one a line.
  quiet:
    description: '"true" to show only errors, and warnings if they fail the run. The outputs still count every finding.'
  verbose:
    description: '"true" to annotate unchecked references too.'
  sarif-file:
    description: Where to write a SARIF report.
  token:
    description: Used to fetch the base commit, and for a check run when there are more findings than a step can annotate.
    default: ${{ github.token }}

outputs:
  errors:
    description: The number of errors. When only changes are checked, new ones.
  warnings:
    description: The number of warnings, likewise.
  unchecked:
    description: The number of references that could not be decided, likewise.
  existing:
    description: The number of errors and warnings that the base commit already had.
  documents:
    description: The number of documents checked.
  references:
    description: The number of references followed.
  affected-matrix:
    description: The entry points that the change reaches, with their jobs, for fromJSON to turn into a matrix.
  affected-count:
    description: The number of tests in affected-matrix. GitHub refuses an empty matrix, so skip the job when it is 0.
  sarif-file:
    description: The path of the SARIF report, if one was written.

runs:
  using: node24
  main: dist/action.js
