import type { Check } from '../types';
import { fileUnreadable } from './file-unreadable';
import { linkBroken } from './links/link-broken';
import { linkAnchor } from './links/link-anchor';
import { linkUndefined } from './links/link-undefined';
import { linkExternal } from './links/link-external';
import { redirectBroken } from './links/redirect-broken';
import { redirectCycle } from './links/redirect-cycle';
import { navMissingPage } from './links/nav-missing-page';
import { navUnlistedPage } from './links/nav-unlisted-page';
import { configInvalid } from './links/config-invalid';
import { imageMissing } from './images/image-missing';
import { imageCase } from './images/image-case';
import { imageAlt } from './images/image-alt';
import { pageChecks } from './page-checks';

export const CHECKS: readonly Check[] = [
  fileUnreadable,
  ...pageChecks,
  linkBroken,
  linkAnchor,
  linkUndefined,
  linkExternal,
  redirectBroken,
  redirectCycle,
  navMissingPage,
  navUnlistedPage,
  configInvalid,
  imageMissing,
  imageCase,
  imageAlt,
];
