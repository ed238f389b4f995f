// The extension is linted apart from the project, because its types need the libraries that are installed here.
import { defineConfig } from 'eslint/config';
import project from '../../eslint.config.js';

export default defineConfig({ ignores: ['out'] }, project);
