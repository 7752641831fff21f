import { isMainThread, parentPort, workerData } from 'node:worker_threads';
import { runJob } from '../runJob';
import { nodeClock } from './host';
import type { SentJob } from './thread';

if (isMainThread) void import('./process').then(({ relayJob }) => relayJob());
else {
  const job = workerData as SentJob;
  runJob({ ...job, startUp: job.startUp + nodeClock() - job.sentAt }, nodeClock, (message) =>
    parentPort?.postMessage(message),
  );
}
