import type { z } from 'zod';
import { listOf, plural, quoted } from '../format.ts';
import { describeAllowed, describeChoices } from './allowed.ts';
import { nodeAt, type SchemaNode, tagOf, variantFor, variantsOf } from './json-schema.ts';
import { MAX_PROBLEMS } from './limits.ts';
import { isList, isRecord, type KeyPath, type Problem, valueAt } from './problem.ts';
import { didYouMean } from './suggest.ts';

function describeValue(value: unknown): string {
  if (typeof value === 'string') return `the text ${quoted(value)}`;
  if (isList(value)) return value.length === 0 ? 'an empty list' : `a list of ${plural(value.length, 'item')}`;
  if (typeof value === 'number' && !Number.isFinite(value)) return 'too large';
  return isRecord(value) ? 'an object' : String(value);
}

function mismatch(document: unknown, path: KeyPath, allowed: string, choices: readonly string[] = []): Problem {
  const value = valueAt(document, path);
  if (value === undefined) return { path, message: `is missing. It must be ${allowed}.` };
  const hint = typeof value === 'string' ? didYouMean(value, choices) : '';
  return { path, message: `must be ${allowed}, but is ${describeValue(value)}.${hint}` };
}

function unknownKeys(document: unknown, path: KeyPath, keys: readonly string[]): Problem[] {
  const variant = variantFor(nodeAt(document, path) ?? {}, valueAt(document, path));
  const known = Object.keys(variant?.properties ?? {}).filter((key) => key !== '$schema');
  return keys.slice(0, MAX_PROBLEMS + 1).map((key) => ({
    path: [...path, key],
    message: `is not a known key.${didYouMean(key, known)} Allowed here: ${listOf(known, 'and')}.`,
  }));
}

function wrongTag(document: unknown, path: KeyPath, union: SchemaNode): Problem {
  const names = (variantsOf(union) ?? []).flatMap((variant) => tagOf(variant)?.value ?? []);
  return mismatch(document, path, describeChoices(names), names);
}

/** Zod's findings, as messages that say what is allowed. */
export function explainIssue(document: unknown, issue: z.core.$ZodIssue, prefix: KeyPath = []): Problem[] {
  const path = [...prefix, ...(issue.path as KeyPath)];
  if (issue.code === 'custom' || issue.code === 'invalid_format') return [{ path, message: issue.message }];
  if (issue.code === 'unrecognized_keys') return unknownKeys(document, path, issue.keys);

  const node = nodeAt(document, path);
  if (!node) return [wrongTag(document, path, nodeAt(document, path.slice(0, -1)) ?? {})];
  if (issue.code === 'invalid_union') {
    const meant = variantFor(node, valueAt(document, path));
    const inner = meant && !meant.enum ? issue.errors[variantsOf(node)?.indexOf(meant) ?? -1] : undefined;
    if (inner) return inner.flatMap((cause) => explainIssue(document, cause, path));
  }
  const choices = [node, ...(variantsOf(node) ?? [])].flatMap((variant) => variant.enum ?? []);
  return [mismatch(document, path, describeAllowed(node), choices)];
}
