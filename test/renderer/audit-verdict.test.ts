import { expect, test } from 'vitest';
import { auditVerdict } from '../../src-shared/results/audit.ts';

const surface = (radiation, type) => ({ radiation, modes: [{ share: 1, profile: { type } }] });

test.each([
  ['huygens', 'focus', 2, /3\.0 dB more .* too high/],
  ['huygens', 'focus', 1.04, /what its budget allows, within 5%/],
  ['huygens', 'anomalous', 0.5, /3\.0 dB less .* need not be a real loss/],
  ['huygens', 'uniform', 0.5, /3\.0 dB less .* absorbed/],
  ['reciprocal', 'anomalous', 0.1, /10\.0 dB less .* absorbed/],
  ['huygens', 'anomalous', 0, /none of what .* absorbed/],
])('%s, %s, at %d of the budget', (radiation, type, reradiatedW, words) => {
  expect(auditVerdict(surface(radiation, type), { incidentW: 1, budgetW: 1, reradiatedW })).toMatch(words);
});
