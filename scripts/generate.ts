// Writes what is made from the scenario's schema: the JSON Schema for editors, and the key reference. Also the examples' data.

import { readFileSync, writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { installedFile } from '../src-main/installation.ts';
import { describeAllowed } from '../src-shared/scenario/allowed.ts';
import { scenarioJsonSchema, type SchemaNode, tagOf, variantsOf } from '../src-shared/scenario/json-schema.ts';
import { exampleData } from './example-data.ts';

const PAGE = 'docs/scenario.md';
const MARK = '<!-- `npm run generate` writes the rest of this page from the schema. -->';

/** The objects that may stand here, directly or in a list. */
function objectsAt(node: SchemaNode): SchemaNode[] {
  if (node.items && !Array.isArray(node.items)) return objectsAt(node.items);
  return variantsOf(node)?.flatMap(objectsAt) ?? (node.type === 'object' ? [node] : []);
}

function headingOf(object: SchemaNode, key: string): string {
  const tag = tagOf(object);
  return tag ? `${object.title ?? key} (\`${tag.key}: "${tag.value}"\`)` : (object.title ?? key);
}

const anchorOf = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\d -]/gu, '')
    .replaceAll(' ', '-');

/** A table for each kind of object, in the order that they are met. One that several keys take is listed once. */
function keyReference(root: SchemaNode): string {
  const sections = new Map<string, { heading: string; text: string }>();

  function sectionFor(object: SchemaNode, key: string): string {
    const identity = JSON.stringify(object.properties);
    const known = sections.get(identity);
    if (known) return known.heading;
    const isTaken = [...sections.values()].some(({ heading }) => heading === headingOf(object, key));
    const section = { heading: `${headingOf(object, key)}${isTaken ? ` in \`${key}\`` : ''}`, text: '' };
    sections.set(identity, section);
    const rows = Object.entries(object.properties ?? {})
      .filter(([name]) => name !== tagOf(object)?.key)
      .map(([name, node]) => rowFor(name, node, object.required?.includes(name) ?? false));
    const table = ['| Key | Takes | Default | Meaning |', '|---|---|---|---|', ...rows].join('\n');
    section.text = [`### ${section.heading}`, object.description, table].filter(Boolean).join('\n\n');
    return section.heading;
  }

  function describeTaken(name: string, node: SchemaNode): string {
    if (objectsAt(node).length === 0) return describeAllowed(node);
    if (node.items && !Array.isArray(node.items))
      return `a list${node.minItems ? ' of one or more' : ''}: ${describeTaken(name, node.items)}`;
    const variants = variantsOf(node);
    if (variants) return variants.map((variant) => describeTaken(name, variant)).join(', or ');
    const heading = sectionFor(node, name);
    return `[${heading.replace(/ \(.*/, '')}](#${anchorOf(heading)})`;
  }

  function rowFor(name: string, node: SchemaNode, isRequired: boolean): string {
    const fallback = node.default === undefined ? 'optional' : `\`${JSON.stringify(node.default)}\``;
    const cells = [
      `\`${name}\``,
      describeTaken(name, node),
      isRequired ? 'required' : fallback,
      node.description ?? '',
    ];
    return `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
  }

  sectionFor(root, 'scenario');
  return [...sections.values()].map(({ text }) => text).join('\n\n');
}

/** By path from the root. */
export async function generatedFiles(): Promise<Record<string, string>> {
  const schema = scenarioJsonSchema();
  const filepath = installedFile(PAGE);
  const [written = ''] = readFileSync(filepath, 'utf8').split(MARK);
  const page = `${written}${MARK}\n\n${keyReference(schema)}\n`;
  return {
    'resources/scenario.schema.json': `${JSON.stringify(schema, null, 2)}\n`,
    [PAGE]: await format(page, { ...(await resolveConfig(filepath)), filepath }),
    ...exampleData(),
  };
}

if (import.meta.main) {
  for (const [path, text] of Object.entries(await generatedFiles())) writeFileSync(installedFile(path), text);
}
