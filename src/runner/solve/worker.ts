import { parentPort, workerData } from 'node:worker_threads';
import { costOf } from '../../core/cost';
import { treemap } from '../../solver/treemap';
import type { Job, WorkerMessage } from './messages';

const { problem, from } = workerData as Job;
const post = (message: WorkerMessage): void => parentPort?.postMessage(message);

const plan = from ?? problem.areas.map((areas) => treemap(areas, problem.hallSize));
post({ kind: 'better', answer: { plan, score: costOf(problem, plan).score } });
post({ kind: 'done' });
