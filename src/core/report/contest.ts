/** The contest's own ranges. `fewest` and `most` bound both the days and the bookings of a day. */
export const CONTEST = { hallSize: 1000, fewest: 5, most: 50 } as const;

export const isContestCount = (count: number): boolean => count >= CONTEST.fewest && count <= CONTEST.most;
