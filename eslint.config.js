import vue from 'eslint-plugin-vue';
import { defineConfig, globalIgnores } from 'eslint/config';
import typescript from 'typescript-eslint';

const folder = (name, message) => ({ regex: `^(\\.\\./)+${name}(/|$)`, message });

const main = folder('main', 'Only the contract leads to the main process.');
const renderer = folder('renderer', 'Only the renderer imports the renderer.');
const tests = folder('test', 'Source never imports tests.');
const solver = folder('(shared/)?solver', 'The rules check the solver, so they cannot lean on it.');
const store = folder('(main/)?store', 'A background process never opens the database.');
const electron = { regex: '^electron(/|$)', message: 'Only main/desktop imports Electron.' };
const node = { regex: '^node:', message: 'This code also runs where there is no Node.' };
const ui = { regex: '^(vue|pinia|vue-router)$', message: 'Shared code knows no user interface.' };

const RECORDS = '/^(placements|alternativeTimes|storedRooms)$/';
const storedRecords = [
  `MemberExpression[property.name=${RECORDS}]`,
  `MemberExpression[property.value=${RECORDS}]`,
  `ObjectPattern > Property[key.name=${RECORDS}]`,
].map((selector) => ({ selector, message: 'Only shared/timetable interprets a stored timetable. Ask it.' }));

const feasible = ['MemberExpression[property.name="feasible"]', 'ObjectPattern > Property[key.name="feasible"]'].map(
  (selector) => ({ selector, message: 'Only a search asks what is feasible. Users are told verdictOf.' }),
);

const forbid = (files, ...patterns) => ({
  files: [files],
  rules: { 'no-restricted-imports': ['error', { patterns: [tests, ...patterns] }] },
});

export default defineConfig(
  globalIgnores(['out', 'dist', 'test-results']),
  typescript.configs.recommended,
  vue.configs['flat/essential'],
  { files: ['**/*.vue'], languageOptions: { parserOptions: { parser: typescript.parser } } },
  {
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
      eqeqeq: ['error', 'smart'],
      'max-lines': ['error', { max: 350 }],
    },
  },
  {
    files: ['{main,renderer,shared}/**/*.{ts,vue}'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  forbid('shared/**', main, renderer, electron, node, ui),
  forbid('shared/rules/**', main, renderer, electron, node, ui, solver),
  forbid(
    'shared/timetable/**',
    main,
    renderer,
    electron,
    node,
    ui,
    ...['rules', 'rota', 'seating', 'editing', 'reports', 'solver'].map((name) =>
      folder(name, 'The resolved timetable leans on the model alone.'),
    ),
  ),
  forbid('main/**', renderer, electron),
  forbid('main/background/**', renderer, electron, store),
  forbid('main/desktop/**', renderer),
  forbid('renderer/**/*.{ts,vue}', main, electron, node),
  {
    files: ['{main,renderer,shared}/**/*.{ts,vue}'],
    // The others here only carry the records: they check their shape, store them or send them.
    ignores: ['shared/{timetable,model,contract}/**', 'main/store/**'],
    rules: {
      'no-restricted-syntax': ['error', ...storedRecords],
      'vue/no-restricted-syntax': ['error', ...storedRecords],
    },
  },
  {
    files: ['{renderer,shared/reports,main/exporting,main/services}/**/*.{ts,vue}'],
    rules: {
      'no-restricted-syntax': ['error', ...storedRecords, ...feasible],
      'vue/no-restricted-syntax': ['error', ...storedRecords, ...feasible],
    },
  },
  {
    files: ['renderer/**/*.{ts,vue}'],
    ignores: ['renderer/api/**'],
    rules: { 'no-restricted-globals': ['error', 'prompt', 'alert', 'confirm', 'fetch'] },
  },
);
