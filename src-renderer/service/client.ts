import type { Bridge, Failure, ServiceEvent } from '../../src-shared/api/bridge.ts';
import type { Arguments, MethodName, Results } from '../../src-shared/api/methods.ts';
import { socketBridge } from './socket-bridge.ts';

const electronBridge = (window as { reradia?: Bridge }).reradia;
const bridge = electronBridge ?? socketBridge();

export const IS_ELECTRON = electronBridge !== undefined;

export class ServiceError extends Error {
  readonly kind: Failure['kind'];

  constructor({ kind, message }: Failure) {
    super(message);
    this.kind = kind;
  }
}

export const isCancellation = (error: unknown): boolean => error instanceof ServiceError && error.kind === 'cancelled';
export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

export async function call<M extends MethodName>(method: M, args: Arguments<M>): Promise<Results[M]> {
  const reply = await bridge.call(method, args);
  if (!reply.ok) throw new ServiceError(reply.failure);
  return reply.value;
}

export function onEvent<K extends ServiceEvent['kind']>(
  kind: K,
  listener: (event: Extract<ServiceEvent, { kind: K }>) => void,
): void {
  bridge.onEvent((event) => {
    if (event.kind === kind) listener(event as Extract<ServiceEvent, { kind: K }>);
  });
}

/** A job that has just ended needs no cancelling, so a failure here means nothing. */
export const cancelJob = (jobId: string): void => void bridge.call('cancel', { jobId });
