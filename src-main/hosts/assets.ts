// The renderer's files, as both hosts serve them.

import { readFile } from 'node:fs/promises';
import { extname, join, sep } from 'node:path';
import { installedFile } from '../installation.ts';

const RENDERER_FOLDER = installedFile('dist/renderer');

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  // CodeMirror and the menus write their styles into the page.
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

export const SAFETY_HEADERS = {
  'Content-Security-Policy': CONTENT_SECURITY_POLICY,
  'X-Content-Type-Options': 'nosniff',
  'Referrer-Policy': 'no-referrer',
  'Cache-Control': 'no-store',
};

const MEDIA_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.txt': 'text/plain; charset=utf-8',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.webp': 'image/webp',
  '.jpg': 'image/jpeg',
  '.ttf': 'font/ttf',
  '.woff2': 'font/woff2',
};

export interface Asset {
  bytes: Uint8Array<ArrayBuffer>;
  headers: Record<string, string>;
}

/** null for whatever is not a file of the renderer. */
export async function readAsset(urlPath: string): Promise<Asset | null> {
  try {
    const path = join(RENDERER_FOLDER, urlPath === '/' ? 'index.html' : decodeURIComponent(urlPath));
    if (!path.startsWith(RENDERER_FOLDER + sep)) return null;
    const mediaType = MEDIA_TYPES[extname(path)] ?? 'application/octet-stream';
    return { bytes: await readFile(path), headers: { ...SAFETY_HEADERS, 'Content-Type': mediaType } };
  } catch {
    return null;
  }
}
