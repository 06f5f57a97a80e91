import type { Configuration } from 'electron-builder';

const { GITHUB_SERVER_URL, GITHUB_REPOSITORY } = process.env;

export default {
  appId: 'org.reradia.app',
  productName: 'Reradia',
  artifactName: '${productName}-${version}-${os}-${arch}.${ext}',
  directories: { output: 'out', buildResources: 'resources/icons' },
  icon: 'resources/icons/icon.png',
  // A deb must name a home page. Outside the workflow there is none, so it gets a name reserved for that.
  extraMetadata: {
    homepage: GITHUB_REPOSITORY ? `${GITHUB_SERVER_URL}/${GITHUB_REPOSITORY}` : 'https://reradia.invalid',
  },
  publish: null,

  files: [
    'dist/**',
    'resources/icons/icon.png',
    'LICENSE',
    '!dist/{cli.js,.*}',
    // The Node that the command line brings along. Electron has its own.
    '!**/node_modules/node-{bin-darwin,darwin,linux,win}-{arm64,x64}{,/**}',
    '!**/node_modules/better-sqlite3/{deps,src}{,/**}',
  ],
  asar: true,
  asarUnpack: ['**/*.node'],
  // Every native module ships Node-API binaries, which Electron loads as they are.
  npmRebuild: false,

  fileAssociations: [
    { ext: 'reradia', name: 'Reradia project', description: 'Reradia project', mimeType: 'application/x-reradia' },
  ],

  electronFuses: {
    runAsNode: false,
    // The app has no cookies, and on macOS this would ask for the keychain.
    enableCookieEncryption: false,
    enableNodeOptionsEnvironmentVariable: false,
    enableNodeCliInspectArguments: false,
    enableEmbeddedAsarIntegrityValidation: true,
    onlyLoadAppFromAsar: true,
    loadBrowserProcessSpecificV8Snapshot: false,
    grantFileProtocolExtraPrivileges: false,
    // Setting fuses breaks Electron's own signature, and Apple silicon runs nothing without one.
    resetAdHocDarwinSignature: true,
  },

  win: { target: 'nsis' },
  // electron-builder registers a file association only for an installation per machine.
  nsis: { oneClick: false, perMachine: true, allowToChangeInstallationDirectory: true },
  mac: { target: 'dmg', category: 'public.app-category.productivity' },
  linux: {
    target: ['AppImage', 'deb'],
    // `reradia` is the command line.
    executableName: 'reradia-app',
    category: 'Science;Engineering',
    synopsis: 'Design reconfigurable intelligent surfaces',
    maintainer: 'The Reradia maintainers',
  },
} satisfies Configuration;
