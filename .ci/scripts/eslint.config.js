import { readFileSync } from 'node:fs';
import js from '@eslint/js';
import globals from 'globals';

// The scripts without types are listed once, for tsc. ESLint runs from the project's root.
const { exclude } = JSON.parse(readFileSync(new URL('tsconfig.json', import.meta.url), 'utf8'));

export default [
  { ignores: exclude.map((path) => path.replace('../../', '')) },
  js.configs.recommended,
  {
    languageOptions: { sourceType: 'script', globals: { ...globals.browser, Canopy: 'readonly' } },
    rules: { eqeqeq: 'error', 'no-implicit-globals': 'error', 'no-var': 'error', 'prefer-const': 'error' },
  },
];
