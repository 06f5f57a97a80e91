import { ref } from 'vue';

export interface Tutorial {
  /** In docs/tutorials. */
  page: string;
  title: string;
  summary: string;
  /** The file or the folder of resources/examples that it uses. */
  data?: string;
}

/** By the command that opens each. */
export const TUTORIALS = {
  checkTheModel: {
    page: 'check-the-model',
    title: 'Check the model',
    summary: 'Mirror, steer and focus with a 7 m panel, read the power audit, and export a report.',
  },
  designABoard: {
    page: 'design-a-board',
    title: 'Design a board',
    summary: "From a cell's Touchstone files to a control pattern that serves one user and nulls another.",
    data: 'varactor',
  },
  coverAStreet: {
    page: 'cover-a-street',
    title: 'Cover a street',
    summary: 'Import buildings, compare two places for a panel, and hand the project to a colleague.',
    data: 'site/district.geojson',
  },
} satisfies Record<string, Tutorial>;

export type TutorialId = keyof typeof TUTORIALS;

/** It stays open beside the start screen and every project. */
export const openTutorial = ref<TutorialId>();
