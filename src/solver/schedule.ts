// The tuned constants that share out the time. Those of the searches themselves are in kernel/tuning.ts.
// "Slack" is the mean free area in mean bookings, "effort" the moves for each room, and "progress" how far a search
// has cooled, from 0 to 1.

export const SCHEDULE = {
  /** From this share of free area up the sliding search beats the linking one. */
  slideFromFreeShare: 0.03,
  /** Below these slacks, cutting freely is worth half of the time, or the time kept for mending. */
  crampedSlack: 0.08,
  tightSlack: 0.25,
  crampedLinkUntil: 0.5,
  fewBookings: 12,
  fewBookingsTurns: { linkUntil: 0.15, looseLinkUntil: 0.05, slideUntil: 0.45 },
  fewBookingsSlideSlack: 0.25,
  /** The cost of a day, in walls, from which few bookings are cut freely. */
  treeFromWallsADay: 0.7,
  /** The race's winner goes on from this share of the progress that it had reached in haste. */
  rewind: 0.65,
  mendingShare: 0.04,
  /** With fewer moves in all, starting another search would take longer than it then has. */
  mendingFromMoves: 1_500_000,
  /** The share of the score that shortfall may have before another method takes over. */
  tolerableShortfall: 0.005,
  /** The progress at which a search takes a plan up: the higher, the more of the plan is kept. */
  treeFrom: { warm: 0.5, cold: 0.85 },
  stripsFrom: { warm: 0.55, cold: 0.85 },
  /** When an answer is given: where its turns end, and how much of each goes to strips before free cutting. */
  improving: { continuedUntil: 0.15, freshUntil: 0.6, stripShare: 0.9, fewStripShare: 0.4 },
  /** How often the threads compare searches during one cooling. */
  meetings: 8,
} as const;

/** Strips for each booking: `base + perSlack × ln(slack) − perDays × ln(days / 20)`, and fewer when in haste. */
export const STRIP_COUNT = {
  slide: { base: 0.46, perSlack: 0.125, perDays: 0.065 },
  link: { base: 0.44, perSlack: 0.085, perDays: 0.04 },
  mostSlack: 20,
  fullEffort: 4000,
  /** The share of strips given up each time the effort falls by a factor of e, and how often at most. */
  perHaste: 0.04,
  mostHaste: 5,
} as const;

export const FIELD = {
  /** A race has `(effort / effortOfOne) ^ growth` entries. */
  effortOfOne: { slide: 3500, link: 1800 },
  growth: 0.8,
  largest: 48,
  /** In the largest field, strip counts lie this far either side of the likely one. */
  spreadShare: 0.08,
  spreadStrips: 1.6,
  /** By how many heats' worth the first heat cools further than the others. */
  firstHeatLead: 2,
  /** With less effort than this, a sliding search skips the hot part of its cooling, up to this progress. */
  hasty: { effort: 300, from: 0.6 },
  skew: 5,
  skewSpread: 2,
  /** From the smallest field to the largest. */
  decided: [0.35, 0.7],
  share: [0.25, 0.7],
} as const;
