import type { SingleType } from '../sweep/steps.ts';
import { channelPresenter } from './channel.ts';
import { coveragePresenter } from './coverage.ts';
import { linkPresenter } from './link.ts';
import { mapPresenter } from './map.ts';
import { patternPresenter } from './pattern.ts';
import { pointsPresenter } from './points.ts';
import type { Presenter } from './presenter.ts';
import { spreadingPresenter } from './spreading.ts';

/** Of the studies that a sweep can repeat. */
export const SINGLE_PRESENTERS: { [T in SingleType]: Presenter<T> } = {
  points: pointsPresenter,
  map: mapPresenter,
  spreading: spreadingPresenter,
  pattern: patternPresenter,
  link: linkPresenter,
  coverage: coveragePresenter,
  channel: channelPresenter,
};
