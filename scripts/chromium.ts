import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { type Browser, chromium } from '@playwright/test';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];
const MAC_APPS = ['Chromium', 'Google Chrome', 'Microsoft Edge'];
const WINDOWS_PROGRAMS = ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'];
const INSTALL_LIMIT_MS = 600_000;

function installedChromium(): string | undefined {
  const { PATH = '', LOCALAPPDATA, ProgramFiles, 'ProgramFiles(x86)': programFiles32 } = process.env;
  return [
    ...COMMANDS.flatMap((command) => PATH.split(delimiter).map((folder) => join(folder, command))),
    ...MAC_APPS.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
    ...[LOCALAPPDATA, ProgramFiles, programFiles32].flatMap((folder) =>
      folder ? WINDOWS_PROGRAMS.map((program) => join(folder, program)) : [],
    ),
    chromium.executablePath(),
  ].find((path) => existsSync(path));
}

/** The one that RERADIA_CHROMIUM names, or one that is there, or one that this installs. */
export function findChromium(): string {
  let path = process.env.RERADIA_CHROMIUM || installedChromium();
  const playwright = createRequire(import.meta.url).resolve('@playwright/test/cli');
  const installers = [[process.execPath, playwright, 'install', '--no-shell', 'chromium']];
  if (process.getuid?.() === 0 && existsSync('/etc/debian_version'))
    installers.unshift(['sh', '-c', 'apt-get update -qq && apt-get install -y -qq --no-install-recommends chromium']);
  for (const [command = '', ...args] of installers) {
    if (path) break;
    process.stderr.write('Installing Chromium…\n');
    spawnSync(command, args, { stdio: ['ignore', 2, 2], timeout: INSTALL_LIMIT_MS });
    path = installedChromium();
  }
  if (!path) throw new Error('No Chromium was found or could be installed. Give the path of one in RERADIA_CHROMIUM.');
  return path;
}

/** WebGL is in software, so that every machine draws alike. */
export const graphicsFlags = (webgl: boolean): string[] =>
  webgl
    ? ['--use-angle=swiftshader', '--enable-unsafe-swiftshader', '--disable-gpu-compositing']
    : ['--disable-3d-apis', '--disable-gpu'];

const UNWANTED_FEATURES = [
  // Chromium would load these hidden pages for each window, at 2 s of CPU time.
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  // Ours replaces Playwright's list. Of that, these call the network or disturb the closing of a page.
  'AimEnabled',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'Translate',
  'HttpsUpgrades',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'PaintHolding',
];

export const launchChromium = (webgl: boolean): Promise<Browser> =>
  chromium.launch({
    executablePath: findChromium(),
    args: ['--disable-quic', `--disable-features=${UNWANTED_FEATURES.join()}`, ...graphicsFlags(webgl)],
  });
