// What the docs point at exists: pages, headings, pictures, source files and npm scripts.

import { existsSync, globSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { marked } from 'marked';
import { expect, test } from 'vitest';
import packageJson from '../../package.json' with { type: 'json' };

const PAGES = globSync(['README.md', 'docs/**/*.md']);
const PATHS = globSync(['{src-*,test,scripts,bench,bin,resources}/**']).map((path) => `/${path.replaceAll('\\', '/')}`);

function tokensOf(page, ...types) {
  const found = [];
  marked.walkTokens(marked.lexer(readFileSync(page, 'utf8')), (token) => {
    if (types.includes(token.type)) found.push(token);
  });
  return found;
}

/** As GitHub makes them. */
const anchorsOf = (page) =>
  tokensOf(page, 'heading').map(({ text }) =>
    text
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

function leadsSomewhere(page, href) {
  const [file, anchor] = href.split('#');
  const target = file ? join(dirname(page), file) : page;
  return existsSync(target) && (!anchor || anchorsOf(target).includes(anchor));
}

test.each(PAGES)('%s points only at what exists', (page) => {
  const links = tokensOf(page, 'link', 'image').map(({ href }) => href);
  expect(links.filter((href) => !href.includes('://') && !leadsSomewhere(page, href))).toEqual([]);

  const code = tokensOf(page, 'codespan', 'code').flatMap(({ text }) => text.split('\n'));
  const sources = code.join(' ').match(/\b(src-\w+|test|resources)\/[\w./-]*\w|[\w./-]+\.(ts|vue)\b/g) ?? [];
  const isThere = (source) => PATHS.some((path) => path.endsWith(`/${source}`)) || existsSync(source);
  expect(sources.filter((source) => !isThere(source))).toEqual([]);

  const scripts = code.flatMap((line) => [...line.matchAll(/npm run (?:-s )?([\w-]+)/g)].map(([, name]) => name));
  expect(scripts.filter((name) => !(name in packageJson.scripts))).toEqual([]);
});

test('the README lists every page, and the architecture every folder of the source', () => {
  const listed = tokensOf('README.md', 'link').map(({ href }) => join(href));
  expect(PAGES.filter((page) => page !== 'README.md' && !listed.includes(page))).toEqual([]);

  const [{ rows }] = tokensOf('docs/architecture.md', 'table');
  let room;
  const described = rows.flatMap(([{ text }]) => {
    const names = [...text.matchAll(/`(.+?)`/g)].map(([, name]) => name);
    if (text.startsWith('**')) room = names[0];
    return text.startsWith('**') ? [] : names.map((name) => join(room, name));
  });
  expect(described.sort()).toEqual(globSync('src-*/*/').sort());
});
