import type { HostEvent, Reply, StartFolder } from '../../core/api/host';

/** `restarted`: core may have lost what it had open. `lost`: it cannot be reached. */
export type Connection = 'restarted' | 'lost';

/** How the UI reaches core, in a window or a browser. */
export interface Transport {
  call(method: string, params: unknown): Promise<Reply>;
  onEvent(listener: (event: HostEvent) => void): void;
  onConnection(listener: (connection: Connection) => void): void;
  onOpenFolder(listener: (folder: StartFolder) => void): void;
}
