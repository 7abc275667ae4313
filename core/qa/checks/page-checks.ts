import type { Check } from '../types';

export const pageChecks: Check[] = [];
