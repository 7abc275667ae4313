import type { Check } from '../../types';
import { fixme } from './fixme';
import { noHeadings } from './no-headings';
import { contentShort } from './short';
import { todo } from './todo';

export const contentChecks: Check[] = [contentShort, noHeadings, fixme, todo];
