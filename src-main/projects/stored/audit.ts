import { z } from 'zod';
import { SIDES } from '../../../src-shared/cells/sides.ts';
import type {
  OptimisedLevel,
  PowerAudit,
  ScenarioAudit,
  StateLoss,
  SurfaceAudit,
} from '../../../src-shared/results/types.ts';
import { number, objectOf, size, warningsSchema } from './parts.ts';

const power = objectOf<PowerAudit>({
  transmitter: z.string(),
  incidentW: number,
  reradiatedW: number,
  budgetW: number,
  diffuseW: number,
  dissipatedW: number,
});

const stateLoss = objectOf<StateLoss>({ side: z.enum(SIDES), ratio: size, receiver: z.string().optional() });

const optimised = objectOf<OptimisedLevel>({
  receiver: z.string(),
  role: z.enum(['served', 'suppressed']),
  transmitter: z.string(),
  beforeW: size,
  focusedW: size.nullable(),
  afterW: size,
  withErrorsW: size.optional(),
});

const surface = objectOf<SurfaceAudit>({
  id: z.string(),
  fraunhoferM: size,
  shares: z.strictObject({ reradiated: number, specular: number, diffuse: number, dissipated: number }),
  power: z.array(power).min(1),
  stateLoss: z.array(stateLoss).optional(),
  optimised: z.array(optimised).optional(),
});

export const auditSchema = objectOf<ScenarioAudit>({
  surfaces: z.array(surface),
  seconds: size,
  warnings: warningsSchema,
});
