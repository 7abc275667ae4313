export { apiDifference } from './comparison';
export { findDrift } from './find';
export { dismissal, dismissedIds, sidecarPath, stamp } from './marks';
export { DRIFT_RULES } from './page-alerts';
export type * from './types';
