import type { Check } from '../../types';
import { codeEmpty } from './empty';
import { codeLanguage } from './language';
import { codeUnclosed } from './unclosed';

export const codeChecks: Check[] = [codeUnclosed, codeEmpty, codeLanguage];
