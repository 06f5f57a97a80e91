// From the user's disk to the service. The page never learns a path.

import type { HeldFile } from '../../src-shared/api/project.ts';
import type { FileKind } from '../../src-shared/scenario/contents.ts';
import { MAX_FILE_BYTES } from '../../src-shared/scenario/limits.ts';
import { call, ServiceError } from '../service/client.ts';

export type Upload = File | { name: string; bytes: Uint8Array<ArrayBuffer> };

const ENDINGS: Record<FileKind | 'scenario' | 'any', string> = {
  touchstone: '.s1p,.s2p,.s3p,.s4p,.s6p,.s8p,.ts',
  antenna: '.msi,.pln,.txt',
  matrix: '.csv,.tsv,.txt,.dat,.npy,.json,.hex',
  geojson: '.geojson,.json',
  measurement: '.csv,.tsv,.txt,.dat',
  scenario: '.json,.jsonc,.zip',
  any: '',
};

export function chooseFiles(kind: keyof typeof ENDINGS, multiple = false): Promise<File[]> {
  return new Promise((resolve) => {
    const input = Object.assign(document.createElement('input'), { type: 'file', accept: ENDINGS[kind], multiple });
    input.addEventListener('change', () => resolve([...(input.files ?? [])]));
    input.addEventListener('cancel', () => resolve([]));
    input.click();
  });
}

export async function bytesOf(file: Upload): Promise<Uint8Array<ArrayBuffer>> {
  if ('size' in file && file.size > MAX_FILE_BYTES) {
    const message = `${file.name} is larger than the limit of ${MAX_FILE_BYTES / 2 ** 20} MB.`;
    throw new ServiceError({ kind: 'input', message });
  }
  return 'size' in file ? new Uint8Array(await file.arrayBuffer()) : file.bytes;
}

export const upload = async (file: Upload, fileName = file.name): Promise<HeldFile> =>
  call('attachFile', { fileName, bytes: await bytesOf(file) });
