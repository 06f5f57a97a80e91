export default {
  forbidden: [
    {
      name: 'own-room-and-shared-only',
      comment: 'Each src-* imports only itself and src-shared. The main process starts a worker by its built entry.',
      severity: 'error',
      from: { path: '^(src-[^/]+)/' },
      to: { path: '^(src-|test/|bench/|scripts/)', pathNot: ['^$1/', '^src-shared/'] },
    },
    {
      name: 'no-node-outside-main',
      comment:
        "Shared code runs in a browser too, and physics is pure. Only the worker's entry reads a file: the kernel.",
      severity: 'error',
      from: { path: '^src-(shared|worker|renderer)/', pathNot: '^src-worker/entry\\.ts$' },
      to: { dependencyTypes: ['core'] },
    },
    {
      name: 'physics-stands-alone',
      severity: 'error',
      from: { path: '^src-worker/physics/' },
      to: { path: '^src-worker/', pathNot: '^src-worker/physics/' },
    },
    {
      name: 'no-cycles',
      comment: 'Only the forms may, since a field holds fields.',
      severity: 'error',
      from: { pathNot: '^src-renderer/forms/.*\\.vue$' },
      to: { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } },
    },
    { name: 'resolvable', severity: 'error', from: {}, to: { couldNotResolve: true } },
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['import', 'node', 'default'] },
  },
};
