import type { Plan, Problem, Room } from '../problem';

export const formatRoom = ({ top, left, bottom, right }: Room): string => `${top} ${left} ${bottom} ${right}`;

export const formatPlan = (plan: Plan): string =>
  plan.map((rooms) => rooms.map((room) => `${formatRoom(room)}\n`).join('')).join('');

export const formatProblem = ({ hallSize, dayCount, bookingCount, areas }: Problem): string =>
  [[hallSize, dayCount, bookingCount], ...areas].map((row) => `${row.join(' ')}\n`).join('');
