// Builds one of the targets that prepare.js lists.

import { copyFileSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import type { BuildOptions } from 'esbuild';
import packageJson from '../package.json' with { type: 'json' };
import { licencesOf } from './licences.ts';

const FONT_PACKAGE = 'node_modules/@expo-google-fonts/inter';

async function buildKernel(): Promise<void> {
  const { main } = await import('assemblyscript/asc');
  // Warning 112 is about v128 in exports to the host, but it fires for exports between our own files too.
  const flags = '-O3 --runtime stub --noAssert --enable simd,relaxed-simd --disableWarning 112'.split(' ');
  const { error } = await main(['src-worker/kernel/assembly/index.ts', '-o', 'dist/kernel.wasm', ...flags], {
    stderr: process.stderr,
  });
  if (error) throw error;
}

async function buildNode(): Promise<void> {
  const { build } = await import('esbuild');
  for (const name of readdirSync('dist')) if (name.startsWith('chunk-')) rmSync(`dist/${name}`);
  // Bundled libraries load in a fraction of the time. Only those that find files of their own are installed beside us.
  const common = {
    bundle: true,
    external: [...Object.keys(packageJson.dependencies), 'electron'],
    platform: 'node',
    format: 'esm',
    target: 'node24',
    mainFields: ['module', 'main'],
    define: { 'process.env.NODE_ENV': '"production"' },
    banner: {
      js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
    },
    outdir: 'dist',
    metafile: true,
    logLevel: 'warning',
  } satisfies BuildOptions;
  const builds = await Promise.all([
    build({ ...common, entryPoints: { worker: 'src-worker/entry.ts' } }),
    build({
      ...common,
      entryPoints: { cli: 'src-main/hosts/cli/main.ts', main: 'src-main/hosts/electron/main.ts' },
      splitting: true,
      chunkNames: 'chunk-[hash]',
    }),
    // A sandboxed preload is one CommonJS file, which may require little but `electron`.
    build({
      ...common,
      entryPoints: { preload: 'src-main/hosts/electron/preload.ts' },
      platform: 'browser',
      format: 'cjs',
      target: 'es2024',
      banner: {},
      outExtension: { '.js': '.cjs' },
    }),
  ]);
  writeFileSync('dist/LICENSES.txt', licencesOf(builds.flatMap(({ metafile }) => Object.keys(metafile.inputs))));

  mkdirSync('dist/fonts', { recursive: true });
  copyFileSync(`${FONT_PACKAGE}/400Regular/Inter_400Regular.ttf`, 'dist/fonts/regular.ttf');
  copyFileSync(`${FONT_PACKAGE}/600SemiBold/Inter_600SemiBold.ttf`, 'dist/fonts/bold.ttf');
  copyFileSync(`${FONT_PACKAGE}/LICENSE_FONT`, 'dist/fonts/LICENSE');
}

async function buildRenderer(): Promise<void> {
  const [{ build }, { default: vue }] = await Promise.all([import('vite'), import('@vitejs/plugin-vue')]);
  await build({
    configFile: false,
    root: 'src-renderer',
    base: './',
    plugins: [vue({ features: { optionsAPI: false } })],
    logLevel: 'warn',
    build: {
      outDir: '../dist/renderer',
      emptyOutDir: true,
      target: 'es2024',
      assetsInlineLimit: 0,
      chunkSizeWarningLimit: 4000,
      license: { fileName: 'LICENSES.txt' },
    },
  });
}

const BUILDS: Record<string, () => Promise<void>> = { kernel: buildKernel, node: buildNode, renderer: buildRenderer };

const buildTarget = BUILDS[process.argv[2] ?? ''];
if (!buildTarget) throw new Error(`Name one of: ${Object.keys(BUILDS).join(', ')}.`);
mkdirSync('dist', { recursive: true });
await buildTarget();
