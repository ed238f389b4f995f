import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The folders of src/, lowest first. Each may import only from those before it. */
const LAYERS = [
  'base',
  'documents',
  'sources',
  'findings',
  'settings',
  'references',
  'salad',
  'json-include',
  'cwl',
  'workspace',
  'images',
  'commands',
  'output',
  'editor',
  'lsp',
  'cli',
  'action',
];

/** The folders of src/cwl/, likewise. The files beside them, which assemble the model and run the checks, come last. */
const CWL_LAYERS = ['model', 'jobs', 'schema', 'connections', 'flow', 'expressions', 'tools', 'renames', 'checks'];

const after = (layers, layer) => layers.slice(layers.indexOf(layer) + 1).map((name) => `${name}/`);

const OTHER_FAMILY = {
  regex: '^\\.\\./[a-z-]+/',
  message: 'A family of checks imports no other; see checks/shared.ts.',
};

function closedTo(folder, forbidden, more = []) {
  const patterns = [
    { regex: `^(\\.\\./)+(${forbidden.join('|')})`, message: 'Imports run one way; see LAYERS.' },
    ...more,
  ];
  if (folder !== 'action') patterns.push({ regex: '^@actions/', message: 'Only src/action knows GitHub Actions.' });
  return {
    files: [folder.endsWith('.ts') ? `src/${folder}` : `src/${folder}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

const oneWay = [
  ...LAYERS.map((layer) => closedTo(layer, layer === 'action' ? ['cli/'] : after(LAYERS, layer))),
  ...CWL_LAYERS.map((layer) =>
    closedTo(`cwl/${layer}`, [...after(LAYERS, 'cwl'), ...after(CWL_LAYERS, layer), 'read-model', 'check-cwl']),
  ),
  closedTo('cwl/checks/*/*.ts', [...after(LAYERS, 'cwl'), 'read-model', 'check-cwl'], [OTHER_FAMILY]),
];

export default defineConfig(
  { ignores: ['dist', 'coverage', 'examples', 'editors/vscode'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['__tests__/**'], extends: [typescript.configs.recommended], languageOptions: { globals: globals.jest } },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      curly: ['error', 'multi-line'],
      'no-eval': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': ['error', { considerDefaultExhaustiveForUnions: true }],
    },
  },
  oneWay,
);
