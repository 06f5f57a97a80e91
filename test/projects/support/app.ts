// A process with a workspace, which does what each message from its parent says.

import { writeSync } from 'node:fs';
import { flushCompileCache } from 'node:module';
import Database from 'better-sqlite3';
import * as batch from '../../../src-main/projects/batch.ts';
import { changeProjectFile } from '../../../src-main/projects/project-file.ts';
import { Workspace } from '../../../src-main/projects/workspace.ts';
import { addRun, put, readProjectScenarios } from './samples.ts';

const [dataFolder, user] = process.argv.slice(2);
const workspace = new Workspace({ dataFolder, user });

const ACTIONS = {
  ...batch,
  readProjectScenarios,

  put: (...args) => put(workspace, ...args),
  addRun: (...args) => addRun(workspace, ...args),
  firstValue: (runId) => workspace.loadResult({ runId, studyId: 'map' }).data.field.diffuseVPerM[0],

  /** Root may write anywhere. */
  becomeOrdinaryUser() {
    new Database(':memory:').close();
    if (process.getuid() === 0) process.setuid(65534);
  },

  /** Step n sets `step` to n, adds run n, deletes all but the last three runs, and saves. */
  churn(path, from, side) {
    workspace.openProject({ path, mode: 'edit' });
    for (let step = from; ; step++) {
      addRun(workspace, put(workspace, 'A', { step }), step, side);
      for (const { id } of workspace.status().runs.slice(0, -3)) workspace.deleteRun({ runId: id });
      writeSync(1, `saving ${step}\n`);
      workspace.saveProject({});
      writeSync(1, `saved ${step}\n`);
    }
  },

  /** With a small cache, so that half of the change has reached the file. */
  dieWhileSaving(path) {
    changeProjectFile(path, (database) => {
      database.pragma('cache_size = 1');
      database.exec("UPDATE scenarios SET notes = 'half'; DELETE FROM chunks");
      database.exec("INSERT INTO chunks VALUES ('half', 0, randomblob(2000000))");
      process.kill(process.pid, 'SIGKILL');
    });
  },
};

// A process that is killed would never write it.
flushCompileCache();

process.on('message', ([name, ...args]) => {
  try {
    process.send({ value: name in ACTIONS ? ACTIONS[name](...args) : workspace[name](...args) });
  } catch (error) {
    process.send({ error: `${error.constructor.name}: ${error.message}` });
  }
});
