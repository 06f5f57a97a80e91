import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import vue from 'eslint-plugin-vue';
import globals from 'globals';
import typescript from 'typescript-eslint';

export default defineConfig(
  { ignores: ['dist', 'out', 'test-results'] },
  js.configs.recommended,
  { rules: { eqeqeq: ['error', 'smart'], 'max-lines': ['error', 300] } },
  { files: ['**/*.js'], languageOptions: { globals: globals.node } },
  {
    files: ['**/*.ts', '**/*.vue'],
    ignores: ['test/**', '*.config.ts', 'src-worker/kernel/assembly/**'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true, extraFileExtensions: ['.vue'] } },
    rules: {
      // Inner loops index typed arrays within bounds that they have just worked out.
      '@typescript-eslint/no-non-null-assertion': 'off',
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  {
    files: ['**/*.vue'],
    extends: [vue.configs['flat/essential']],
    languageOptions: { globals: globals.browser, parserOptions: { parser: typescript.parser } },
    rules: { 'vue/no-v-html': 'error' },
  },
  // Tests need no annotations, and the kernel's types are AssemblyScript's.
  {
    files: ['test/**/*.ts', '*.config.ts', 'src-worker/kernel/assembly/**/*.ts'],
    extends: [typescript.configs.recommended],
  },
);
