import type { Answers, RequestKind, Requests } from '../src-shared/worker-protocol.ts';
import { auditScenario } from './audit.ts';
import { describeCells, describeChannel } from './cells/describe.ts';
import type { Team } from './parallel/team.ts';
import { runStudy } from './studies/run-study.ts';

const HANDLERS: { [K in RequestKind]: (team: Team, request: Requests[K]) => Answers[K] } = {
  audit: auditScenario,
  cells: describeCells,
  cellChannel: describeChannel,
  study: runStudy,
};

export const answer = <K extends RequestKind>(team: Team, kind: K, request: Requests[K]): Answers[K] =>
  HANDLERS[kind](team, request);
