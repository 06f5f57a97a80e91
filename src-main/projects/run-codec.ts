// A run's parts as content: JSON documents, with each typed array stored apart as little-endian bytes.

import { z } from 'zod';
import { pinned } from '../../src-shared/api/pins.ts';
import type { RunDetail } from '../../src-shared/api/project.ts';
import { quoted } from '../../src-shared/format.ts';
import { ARRAY_TYPE_NAMES, ARRAY_TYPES, arrayTypeOf } from '../../src-shared/math/array-types.ts';
import { sum } from '../../src-shared/math/arrays.ts';
import { accuracySchema } from '../../src-shared/results/accuracy.ts';
import type { StudyResult } from '../../src-shared/results/types.ts';
import { MAX_FILE_BYTES } from '../../src-shared/scenario/limits.ts';
import { formatProblem, isList, isRecord } from '../../src-shared/scenario/problem.ts';
import { studySchema } from '../../src-shared/scenario/studies.ts';
import { validateScenario } from '../../src-shared/scenario/validate.ts';
import { bufferOf } from '../bytes.ts';
import { type Content, type ContentSource, verifiedChunks } from './content.ts';
import { checked, Damage, parseStored } from './faults.ts';
import { isShallow, type ResultRecord, type RunRecord } from './records.ts';
import { auditSchema } from './stored/audit.ts';
import { dataSchemaOf } from './stored/results.ts';

/** Above the 1.3 GB of 16 million listed points in float64. It bounds what a file can make us allocate. */
const MAX_RESULT_BYTES = 2 ** 31;
const MAX_DOCUMENT_BYTES = 500 * 2 ** 20;

/** Keeps the bytes, and gives their hash. */
export type Keep = (bytes: Uint8Array) => string;

export function encodeRun({ scenario, audit }: RunDetail, keep: Keep): Pick<RunRecord, 'scenario' | 'audit'> {
  const encode = (value: unknown): string => keep(Buffer.from(JSON.stringify(value)));
  return { scenario: encode(scenario), audit: encode(checked(auditSchema, audit, 'its audit')) };
}

export function encodeResult(result: StudyResult, keep: Keep): ResultRecord {
  const { type, study, method, seconds, warnings } = result;
  const subject = `the result of ${quoted(study.id)}`;
  const data = checked<unknown>(dataSchemaOf(type, study), result.data, subject);
  const accuracy = checked(accuracySchema.optional(), result.accuracy, subject);
  const arrays: string[] = [];
  const text = JSON.stringify({ study, data, accuracy }, (_, value: unknown) =>
    ArrayBuffer.isView(value) ? { $array: arrayTypeOf(value), index: arrays.push(keep(bufferOf(value))) - 1 } : value,
  );
  return { id: study.id, type, method, seconds, warnings, document: keep(Buffer.from(text)), arrays };
}

function find(source: ContentSource, hash: string): Content {
  const content = source(hash);
  if (!content) throw new Damage('a part of its data is missing');
  return content;
}

function readBytes(source: ContentSource, hash: string, subject: string, maxBytes: number): ArrayBuffer {
  const content = find(source, hash);
  if (content.sizeBytes > maxBytes) throw new Damage(`${subject} is larger than it can be`);
  const bytes = new Uint8Array(content.sizeBytes);
  let offset = 0;
  for (const chunk of verifiedChunks(content, hash, subject)) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes.buffer;
}

export const decodeFile = (source: ContentSource, hash: string): Uint8Array =>
  new Uint8Array(readBytes(source, hash, 'an imported file', MAX_FILE_BYTES));

function readDocument(source: ContentSource, hash: string, subject: string): unknown {
  const document = parseStored(Buffer.from(readBytes(source, hash, subject, MAX_DOCUMENT_BYTES)).toString(), subject);
  if (!isShallow(document)) throw new Damage(`${subject} is nested too deeply`);
  return document;
}

export function decodeRun(run: RunRecord, source: ContentSource): RunDetail {
  const validation = validateScenario(readDocument(source, run.scenario, "a run's scenario"));
  if (!validation.ok) throw new Damage(`a run's scenario is invalid (${formatProblem(validation.problems[0]!)})`);
  const { scenario } = validation;
  const audit = checked(auditSchema, readDocument(source, run.audit, "a run's audit"), "a run's audit");
  const idsOf = (items: { id: string }[]): string => JSON.stringify(items.map((item) => item.id));
  if (idsOf(audit.surfaces) !== idsOf(scenario.surfaces)) throw new Damage("a run's audit is of other surfaces");
  const types = new Map(scenario.studies.map((study) => [study.id, study.type]));
  if (!run.results.every((result) => types.get(result.id) === result.type))
    throw new Damage('a run has a result of a study that its scenario lacks');
  return { scenario: pinned(scenario, run.files), audit };
}

const arrayMarkSchema = z.object({ $array: z.enum(ARRAY_TYPE_NAMES), index: z.int() });
const documentSchema = z.object({ study: studySchema, data: z.unknown(), accuracy: accuracySchema.optional() });

export function decodeResult(record: ResultRecord, source: ContentSource): StudyResult {
  const { id, type, method, seconds, warnings } = record;
  const subject = `the result of ${quoted(id)}`;
  if (sum(record.arrays.map((hash) => find(source, hash).sizeBytes)) > MAX_RESULT_BYTES)
    throw new Damage(`${subject} is larger than a result can be`);

  const unused = new Map(record.arrays.entries());
  const withArrays = (value: unknown): unknown => {
    if (isList(value)) return value.map(withArrays);
    if (!isRecord(value)) return value;
    if (!('$array' in value))
      return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, withArrays(part)]));
    const { $array, index } = checked(arrayMarkSchema, value, subject);
    const hash = unused.get(index);
    unused.delete(index);
    if (!hash) throw new Damage(`${subject} lacks an array`);
    const bytes = readBytes(source, hash, subject, MAX_RESULT_BYTES);
    if (bytes.byteLength % ARRAY_TYPES[$array].BYTES_PER_ELEMENT !== 0)
      throw new Damage(`${subject} has an array that ends within a number`);
    return new ARRAY_TYPES[$array](bytes);
  };

  const { study, data, accuracy } = checked(documentSchema, readDocument(source, record.document, subject), subject);
  if (study.id !== id || study.type !== type) throw new Damage(`${subject} is that of another study`);
  const checkedData = checked<unknown>(dataSchemaOf(study.type, study), withArrays(data), subject);
  return { type, study, data: checkedData, method, seconds, warnings, ...(accuracy && { accuracy }) } as StudyResult;
}
