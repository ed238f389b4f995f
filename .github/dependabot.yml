version: 2
updates:
  - package-ecosystem: github-actions
    directory: /
    schedule: { interval: monthly }
  - package-ecosystem: npm
    directories: [/, /editors/vscode, /editors/test]
    schedule: { interval: monthly }
    versioning-strategy: lockfile-only
