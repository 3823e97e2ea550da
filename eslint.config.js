import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import reactHooks from 'eslint-plugin-react-hooks';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { noCycle } from './scripts/lint/no-cycle.js';

/** Imports point one way: web → the API → planning → db and solver. */
const forbidImports = (files, regex, message) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
});

const SOLVER_INSIDES = '/solver/(?!index\\.js$)';

export default defineConfig(
  globalIgnores([
    'dist/',
    'coverage/',
    'src/db/generated/',
    'src/web/api/schema-types.d.ts',
    '.bokbuss/',
  ]),
  js.configs.recommended,
  tseslint.configs.strict,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: ['solver/**/*.ts', 'src/**/*.{ts,tsx}', 'bench/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'max-lines': ['error', { max: 300, skipBlankLines: true, skipComments: true }],
    },
  },
  {
    files: ['src/web/**/*.{ts,tsx}'],
    plugins: { 'react-hooks': reactHooks },
    rules: {
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
      'no-restricted-syntax': [
        'error',
        {
          selector: ':matches(Identifier, JSXIdentifier)[name=/innerHTML$/i]',
          message: "Users' text must stay text.",
        },
      ],
    },
  },
  {
    files: ['solver/**/*.ts', 'src/**/*.{ts,tsx}'],
    plugins: { layers: { rules: { 'no-cycle': noCycle } } },
    rules: { 'layers/no-cycle': ['error', ['solver', 'src']] },
  },
  forbidImports(['solver/**'], '/src/|prisma|graphql', 'The solver knows no database or API.'),
  forbidImports(
    ['solver/rules/check/**'],
    '/(src|model|timing|search|milp|threads)/',
    'The checker shares no logic with the code that it checks.',
  ),
  forbidImports(
    ['src/db/**'],
    '/(solver|planning|graphql|server|cli|web)/',
    'The database layer knows nothing above it.',
  ),
  forbidImports(
    ['src/files/**', 'src/travel/**'],
    `/(db|planning|graphql|server|cli|web)/|${SOLVER_INSIDES}`,
    'Files and travel know no database, and the solver only by its index.',
  ),
  forbidImports(
    ['src/planning/**'],
    `/(graphql|server|cli|web)/|^graphql$|^@pothos/|${SOLVER_INSIDES}`,
    'Planning knows no API, and the solver only by its index.',
  ),
  forbidImports(
    ['src/graphql/**'],
    `/(server|cli|web)/|${SOLVER_INSIDES}`,
    'Resolvers only translate between GraphQL and planning.',
  ),
  forbidImports(
    ['src/server/**'],
    `/(cli|web)/|${SOLVER_INSIDES}`,
    'The server knows no command, and the solver only by its index.',
  ),
  forbidImports(
    ['src/web/**'],
    '/(solver|db|planning|graphql|server|cli)/',
    'The pages use only the GraphQL API.',
  ),
  forbidImports(
    ['src/web/reasons/texts/**'],
    '/(solver|db|planning|graphql|server|cli)/(?!.*reasons$)',
    'Of the server, the pages know only the reasons that it gives.',
  ),
);
