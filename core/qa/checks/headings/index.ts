import type { Check } from '../../types';
import { duplicateId } from './duplicate-id';
import { titleMissing } from './no-title';
import { severalH1 } from './several-h1';
import { skippedLevel } from './skipped-level';
import { unsupportedId } from './unsupported-id';

export const headingChecks: Check[] = [titleMissing, severalH1, skippedLevel, duplicateId, unsupportedId];
