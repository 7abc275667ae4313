// No test may touch the recent list or the cache of the person who runs it.
import { tempFolder } from '../support/folders';

process.env.GALLEY_CONFIG_DIR = tempFolder();
process.env.GALLEY_CACHE_DIR = tempFolder();
