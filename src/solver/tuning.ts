// The tuned constants that share out the time. Those of the searches themselves are in kernel/tuning.ts.
//   slack:    the mean free area of a day, counted in mean bookings
//   effort:   the work that there is for each room; a unit of work is about one move
//   progress: how far a search has cooled, from 0 (hot) to 1 (cold)

export const SCHEDULE = {
  /** The sliding search is used from this share of free area up. More gives more inputs to the linking search. */
  slideFromFreeShare: 0.03,
  /** Up to this many bookings, every search gets a turn. More splits the time on more inputs. */
  fewBookings: 12,
  /** So it does in a hall so small that strips lose this share of it to rounding. More leaves smaller halls to strips. */
  maxRoundingWaste: 0.03,
  /** The shares of the time at which those turns end. More leaves less time to the last turn. */
  turns: { linkUntil: 0.15, looseLinkUntil: 0.05, slideUntil: 0.45 },
  /** Sliding gets a turn from this slack up. More gives it fewer inputs. */
  slideTurnFromSlack: 0.25,
  /** Trees get the last turn if a day costs this many walls. More gives them fewer inputs. */
  treeFromWallsADay: 0.85,
  /** Polishing gets `perTightness / slack` of the time, from `min` to `max`. More leaves less to linking. */
  polishShare: { perTightness: 0.022, min: 0.05, max: 0.5 },
  /** The progress at which a search takes up a plan, for a deep and a light rework. More keeps more of the plan. */
  treeFrom: { deep: 0.4, light: 0.7 },
  stripsFrom: { deep: 0.3, light: 0.7 },
  /** When an answer is given: where its turns end, and the share of each that strips have before trees take over. */
  improving: { continuedUntil: 0.06, freshUntil: 0.58, stripShare: 0.94, fewStripShare: 0.4 },
  /**
   * The first stage has the work of 3.3 s, so that it has ended before 4 s. A solve has stages if it is `minTotal` times
   * as long. A stage ends before `reach` times the length of the one before has gone by. More makes the last stage
   * longer, and a stopped solve worse.
   */
  stages: { firstWork: 11_550_000, minTotal: 1.15, reach: 4 },
  /** This share of the first stage goes to a quick run. More improves the early answer. */
  warmUpShare: 0.025,
  /** A quick run or a polish with less work than this is left out, because starting a search would use up its time. */
  minStepWork: 75_000,
} as const;

/** Haste changes these things, and brings in the kernel's `HASTY` constants. */
export const HASTE = {
  /** Haste begins below the first effort, and is full at the second. */
  from: 2500,
  full: 17,
  /** The share of the strips that full haste gives up, because fewer are easier to fill. */
  stripsGivenUp: { slide: 0.16, link: 0.12 },
  /** The `WIDTHS.taper` of full haste. */
  taper: { slide: 0.73, link: 0.3 },
  /** The progress at which sliding starts in full haste. */
  skippedCooling: 0.41,
} as const;

/** A solve ends with Tidy, which finds the last few savings that the searches' own moves cannot make. */
export const TIDYING = {
  /** One try of a saving takes as long as this much work. */
  workOfTry: 14,
  /** It is given `base + perRoom × rooms` of work, and at most `maxShare` of the budget. More lets it finish more often. */
  base: 200_000,
  perRoom: 100,
  maxShare: 0.03,
  /** With less effort than this in the whole budget it is left out, because the search then gains more in that time. */
  minEffort: 600,
} as const;

export const STRIP_COUNT = {
  /** Strips for each booking are `base + perSlack × ln(slack) − perDays × ln(days / 20)`. */
  slide: { base: 0.475, perSlack: 0.125, perDays: 0.065 },
  link: { base: 0.455, perSlack: 0.094, perDays: 0.04 },
  /** Widths are whole numbers, so the count stays below this share of the hall's size. More gives more strips of width 1. */
  maxPerHallSize: 0.26,
  /** Slack outside these limits changes the count no further. A higher `minSlack` gives tight inputs more strips. */
  minSlack: 0.13,
  maxSlack: 20,
} as const;

export const WIDTHS = {
  /** See `startingWidths`. At 0 the narrow strips are equal, and at 1 their widths fall evenly to nothing. */
  taper: { slide: 0.55, link: 0.48 },
  /** The largest race tries tapers this far either side. More varies its searches more. */
  taperSpread: 0.35,
  /** This share of the strips, the narrowest, keep to `maxTaper` even if a day needs more. More ignores more days. */
  narrowShare: 0.5,
  maxTaper: 1.5,
  /** At most this many days have an outlier, and that saves at most this share of the score. More tries more. */
  maxOutliers: 4,
  maxOutlierGain: 0.4,
  /**
   * A day's cuts cost about `whenFull × exp(−fall × √free share) × Σ width² ÷ hall size`, fitted on solved inputs. The
   * score of a quick run is no guide: on a slow machine it is several times too high.
   */
  changes: { whenFull: 37, fall: 7.7 },
} as const;

export const RACE = {
  /** A race has `(effort / effortOfOne) ^ growth` searches, and at most `maxSize`. Each one added gets less time. */
  effortOfOne: { slide: 2500, link: 1400, tree: 3000 },
  growth: 0.7,
  maxSize: 64,
  /** All searches of a race have at most this many rooms together, which limits a thread's memory to about 25 MB. */
  maxRooms: 20_000,
  /** More rounds compare the searches more often, by noisier estimates. */
  rounds: 20,
  /** Searches drop out between these two shares of the rounds. More keeps them longer, and gives each less time. */
  selectFrom: 0.25,
  selectUntil: 0.7,
  /** In the end, `size ^ (1 − shrink)` searches are left. More leaves fewer. */
  shrink: 0.7,
  /** After each round, copies of the best replace this share of the searches. More makes them alike sooner. */
  copyShare: 0.2,
  /** A thread reads the board after this share of a turn. More waits longer for slower threads. */
  meetingDelay: 0.1,
  /** The largest race tries `spreadShare × likely + spreadStrips` strips either side of the likely count. */
  spreadShare: 0.06,
  spreadStrips: 1,
} as const;
