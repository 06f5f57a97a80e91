import { fraunhoferDistanceM, panelOf } from '../src-shared/geometry/panel.ts';
import { at, sum } from '../src-shared/math/arrays.ts';
import { wavelengthAt } from '../src-shared/math/units.ts';
import type { PowerAudit, ScenarioAudit, SurfaceAudit, Warning } from '../src-shared/results/types.ts';
import { powerShares } from '../src-shared/scenario/budget.ts';
import type { Transmitter } from '../src-shared/scenario/devices.ts';
import { cellCount, transmitterOf } from '../src-shared/scenario/lookup.ts';
import type { Scenario } from '../src-shared/scenario/schema.ts';
import type { Surface } from '../src-shared/scenario/surface.ts';
import type { Requests } from '../src-shared/worker-protocol.ts';
import { illuminate } from './cells/illuminate.ts';
import { TimedRequest } from './cells/recall.ts';
import type { SurfaceSettings } from './cells/setting.ts';
import { stateLosses } from './cells/state-loss.ts';
import { optimisedLevels } from './optimiser/levels.ts';
import type { Team } from './parallel/team.ts';
import type { Aperture } from './physics/aperture.ts';
import { radiatedPowerW } from './solvers/radiated-power.ts';
import { excessPowerWarnings } from './validity/excess-power.ts';
import { unmetGoalWarnings } from './validity/goals.ts';
import { antennaBandWarnings, lightingWarnings } from './validity/lighting.ts';
import { modeWarnings } from './validity/modes.ts';
import { unintendedWarnings } from './validity/unintended.ts';

function leavingW(team: Team, sides: Aperture[]): number {
  const steps = team.split(sides.map(() => 1));
  return sum(sides.map((side, index) => radiatedPowerW(at(steps, index), side)));
}

/** Of one surface under one transmitter. What it warns of is added to `warnings`. */
export function auditPower(
  team: Team,
  scenario: Scenario,
  surface: Surface,
  settings: SurfaceSettings,
  transmitter: Transmitter,
  warnings: Warning[],
): PowerAudit {
  const [setup, integration, diagnosis] = team.split([1, 2, 0]);
  const apertures = illuminate(setup, scenario, surface, settings, transmitter);
  const { incidentW } = at(apertures, 0);
  const shares = powerShares(surface.budget);
  const power = {
    transmitter: transmitter.id,
    incidentW,
    reradiatedW: leavingW(integration, apertures),
    budgetW: (shares.reradiated + shares.specular) * incidentW,
    diffuseW: shares.diffuse * incidentW,
    dissipatedW: shares.dissipated * incidentW,
  };
  const reciprocalW = (): number =>
    leavingW(
      diagnosis,
      illuminate(diagnosis, scenario, { ...surface, radiation: 'reciprocal' }, settings, transmitter),
    );
  warnings.push(
    ...lightingWarnings(scenario, surface, transmitter, { incidentW }),
    ...excessPowerWarnings(scenario, surface, apertures, power, reciprocalW),
  );
  return power;
}

/** Where each surface's power goes, and the warnings that hold for every study. */
export function auditScenario(team: Team, { scenario }: Requests['audit']): ScenarioAudit {
  const timed = new TimedRequest();
  const transmitters = [
    ...new Set([
      transmitterOf(scenario),
      ...scenario.studies.map((study) => transmitterOf(scenario, study.transmitter)),
    ]),
  ];
  const warnings = [...antennaBandWarnings(scenario), ...unintendedWarnings(scenario)];
  const [setting, comparing, auditing] = team.split([1, 0, 6]);
  const settings = timed.setCells(setting, scenario);

  const levels = optimisedLevels(comparing, scenario, settings);
  const surfaceSteps = auditing.split(scenario.surfaces.map(cellCount));

  const surfaces = scenario.surfaces.map((surface, surfaceIndex): SurfaceAudit => {
    const steps = at(surfaceSteps, surfaceIndex).split(transmitters.map(() => 1));
    const stateLoss = stateLosses(comparing, scenario, surface, at(settings, surfaceIndex));
    const optimised = at(levels, surfaceIndex);
    warnings.push(...modeWarnings(scenario, surface), ...unmetGoalWarnings(surface.id, surfaceIndex, optimised));
    return {
      id: surface.id,
      fraunhoferM: fraunhoferDistanceM(panelOf(surface), wavelengthAt(scenario.frequencyHz)),
      shares: powerShares(surface.budget),
      power: transmitters.map((transmitter, index) =>
        auditPower(at(steps, index), scenario, surface, at(settings, surfaceIndex), transmitter, warnings),
      ),
      ...(stateLoss.length > 0 && { stateLoss }),
      ...(optimised.length > 0 && { optimised }),
    };
  });
  return { surfaces, warnings, seconds: timed.seconds };
}
