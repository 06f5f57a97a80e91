import type { Draft } from '../../src-shared/api/project.ts';
import { scenarioName } from '../editing/labels.ts';

const drafts = import.meta.glob<Draft>('../../resources/examples/*.json', { eager: true, import: 'default' });
const pictures = import.meta.glob<string>('../../resources/examples/*.png', { eager: true, import: 'default' });

/** By file name, in the gallery's order. */
const SUMMARIES: Record<string, string> = {
  'steered-beam': 'A 7 m panel turns a 3 GHz wave. Follow the beam out to four Fraunhofer distances.',
  mirror: 'The same panel as a plain metal plate: the case that every model must get right.',
  focusing: 'Ten times the incident field at the focus, and a power audit that objects.',
  'ceiling-panel': 'Four phase states at 5.8 GHz serve a desk, with a link budget for two receivers.',
  'two-beams': 'One panel serves two users, with dissipation, parasitic reflection and diffuse scattering.',
};

export const EXAMPLES = Object.entries(SUMMARIES).map(([file, summary]) => {
  // The editor's schema lies beside the examples, not beside a project.
  const entries = Object.entries(drafts[`../../resources/examples/${file}.json`] ?? {}).filter(
    ([key]) => key !== '$schema',
  );
  const draft: Draft = Object.fromEntries(entries);
  return { name: scenarioName(draft), summary, draft, pictureUrl: pictures[`../../resources/examples/${file}.png`] };
});
