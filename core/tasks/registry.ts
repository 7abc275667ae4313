import type { TaskInfo } from '../model/task';
import { checkInfo } from './check/info';
import { driftInfo } from './drift/info';
import { generateInfo } from './generate/info';
import { migrateInfo } from './migrate/info';

export const TASK_INFOS: readonly TaskInfo[] = [migrateInfo, checkInfo, generateInfo, driftInfo];
