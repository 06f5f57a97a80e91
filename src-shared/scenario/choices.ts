/** Those that do not read as ordinary words. */
const WORDS = new Map([
  ['rhcp', 'right-hand circular'],
  ['lhcp', 'left-hand circular'],
  ['huygens', 'Huygens (published)'],
  ['surface', 'by way of the surfaces'],
  ['site', 'by way of the site'],
  ['pec', 'perfect conductor'],
  ['phaseDeg', 'phases in degrees'],
  ['phaseRad', 'phases in radians'],
  ['complex', 'complex values'],
]);

/** One of a key's choices, as it stands within a sentence. */
export const choiceText = (choice: string): string => WORDS.get(choice) ?? choice;
