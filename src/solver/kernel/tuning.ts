// These are the tuned constants of the three searches. Their names follow a few patterns:
//
// TEMPERATURE     A higher value accepts worse moves, so the search explores more and settles later. The unit is the
//                 mean width of a strip, or for trees the side of a mean room. It falls from START to END.
// PENALTY         This is the cost of one unit of shortfall in a hall of size 1000. A higher value removes shortfall
//                 sooner, but rooms move less freely. It grows from START to END.
// PENALTY_RISE    A day with a shortfall multiplies its penalty by `exp(RISE × progress made)`. A higher value gives
//                 the hard days more influence.
// PENALTY_FALL    A day with no shortfall divides it in the same way. A higher value forgets a shortfall sooner.
// GAIN_ESTIMATE   This is how much the part of a move that is not evaluated yet is expected to save. A higher value
//                 rejects fewer good moves early, but each move takes longer.
// CHANCE          This is a probability. A higher value makes that choice more often.
// SHARE           This is the weight of a kind of move among the others. A higher value tries it more often.
// HASTY           This value replaces the plain one when a search has very few moves for each room, as in a short solve
//                 or on a huge input. A search interpolates between the two by its `haste`, from 0 to 1.

/** The real cost of one unit of shortfall, as the problem defines it. */
export const SHORTFALL_RATE: f64 = 100;

// The sliding search

/**
 * An input with at most the first share of free area uses the TIGHT values, and one with at least the second uses the
 * LOOSE values. Other inputs interpolate. Higher limits treat more inputs as tight.
 */
export const TIGHT_FREE_SHARE: f64 = 0.03;
export const LOOSE_FREE_SHARE: f64 = 0.18;
export const SLIDE_START_TEMPERATURE_TIGHT: f64 = 2.6;
export const SLIDE_START_TEMPERATURE_LOOSE: f64 = 0.85;
export const SLIDE_END_TEMPERATURE_TIGHT: f64 = 0.052;
export const SLIDE_END_TEMPERATURE_LOOSE: f64 = 0.02;
/** Haste multiplies both temperatures by this. */
export const SLIDE_TEMPERATURE_FACTOR_HASTY: f64 = 0.75;
/**
 * Beyond this many bookings a cut has so many places to go that the search must be gentler. Its first temperature, its
 * penalties, their rise and the refits' fraction are multiplied by `(this ÷ bookings) ^ SLIDE_CROWDED_POWER`, and the
 * share of trades by the square of that.
 */
export const SLIDE_CROWDED_FROM: f64 = 50;
export const SLIDE_CROWDED_POWER: f64 = 0.35;
export const SLIDE_START_PENALTY_TIGHT: f64 = 0.06;
export const SLIDE_START_PENALTY_LOOSE: f64 = 0.025;
export const SLIDE_START_PENALTY_HASTY: f64 = 0.07;
export const SLIDE_END_PENALTY: f64 = 0.45;
export const SLIDE_END_PENALTY_HASTY: f64 = 1.05;
/** In this last part of the cooling, the penalty rises to the real rate. More of it removes shortfall earlier. */
export const SLIDE_FINAL_RAMP: f64 = 0.08;
export const SLIDE_PENALTY_RISE_TIGHT: f64 = 160;
export const SLIDE_PENALTY_RISE_LOOSE: f64 = 55;
export const SLIDE_PENALTY_FALL: f64 = 92;
/** Haste multiplies the rise and the fall by this. A higher value may change a penalty faster than the day can follow. */
export const SLIDE_PENALTY_RATE_HASTY: f64 = 0.19;
/**
 * One day's shortfall counts as at most this many walls in `estimate`, because another search may make it fit. A higher
 * value makes a search with a shortfall lose more races.
 */
export const SLIDE_MAX_DAY_COST: f64 = 6;
/**
 * The day with the highest penalty for its shortfall gets this fraction of the moves, if that penalty is above
 * `SLIDE_HARD_DAY_FROM` walls. More of it removes the last shortfall sooner, and leaves less for the other days.
 */
export const SLIDE_HARD_DAY_FRACTION: f64 = 0.18;
export const SLIDE_HARD_DAY_FROM: f64 = 0.3;
export const SLIDE_GAIN_ESTIMATE: f64 = 0.7;
export const SLIDE_WIDTH_GAIN_ESTIMATE: f64 = 0.3;
/** Width moves do this fraction of the sliding work. More of it adapts the widths faster. */
export const SLIDE_WIDTH_FRACTION: f64 = 0.04;
/** The width goes to a strip in which the hardest day has a short room, and not to any strip. */
export const SLIDE_WIDEN_SHORT_CHANCE: f64 = 0.5;
/** A cut moves on only one day, or on its whole run. Otherwise it moves on the start or the end of its run. */
export const SLIDE_ONE_DAY_CHANCE: f64 = 0.2;
export const SLIDE_WHOLE_RUN_CHANCE: f64 = 0.28;
/** `moveCut` explains these three kinds of move. */
export const SLIDE_TRADE_SHARE: f64 = 2.3;
export const SLIDE_JOIN_SHARE: f64 = 1.6;
export const SLIDE_EXTEND_SHARE: f64 = 1;
/** `Refit` does this fraction of all work. More of it packs tighter, and leaves less time for sliding. */
export const REFIT_FRACTION_TIGHT: f64 = 0.7;
export const REFIT_FRACTION_LOOSE: f64 = 0.085;
export const REFIT_FRACTION_LOOSE_HASTY: f64 = 0.36;
/** More moves in a visit pack each day better, but there are fewer sweeps. The factor is for a day with a shortfall. */
export const REFIT_MOVES_PER_BOOKING: f64 = 2.8;
export const REFIT_MOVES_PER_BOOKING_HASTY: f64 = 0.38;
export const REFIT_SHORT_DAY_FACTOR: f64 = 2;
/**
 * After this progress, repairs do this fraction of all work while there is a shortfall. A repair is a refit of the short
 * days alone. More of it, or more moves, removes the last shortfall more surely, and leaves less for the other days.
 */
export const REPAIR_FROM: f64 = 0.85;
export const REPAIR_FRACTION: f64 = 0.5;
export const REPAIR_MOVES_PER_BOOKING: f64 = 50;
/** A repair is at least as hot as this share of the day's shortfall cost. More fits more days, but breaks more links. */
export const REPAIR_HEAT: f64 = 0.05;
/** `Reroute` does this fraction of the work that `Refit` leaves. More of it leaves less for the simple moves. */
export const REROUTE_FRACTION_TIGHT: f64 = 0.48;
export const REROUTE_FRACTION_LOOSE: f64 = 0.55;
export const REROUTE_FRACTION_LOOSE_HASTY: f64 = 0.84;
/** A route covers this many days on average. Longer routes can replace longer runs, but there are fewer tries. */
export const REROUTE_DAYS: f64 = 12;
export const REROUTE_DAYS_HASTY: f64 = 55;
/** Above this many bookings, each day of a route is too slow, and there are no reroutes. */
export const REROUTE_MAX_BOOKINGS: i32 = 150;
/** The route starts at a cut that a neighbouring day lacks, and not at any cut. */
export const REROUTE_AT_CHANGE_CHANCE: f64 = 0.8;
/** A strip is offered to the new route. With more strips, routes are better but slower and less varied. */
export const REROUTE_STRIP_CHANCE: f64 = 0.87;
/** Each run gets a random discount of about this many temperatures. More gives more varied routes. */
export const REROUTE_NOISE: f64 = 0.6;
/** The whole move is judged at this multiple of the temperature. More accepts worse routes. */
export const REROUTE_TEMPERATURE_FACTOR: f64 = 2;
/** An opening may leave a shortfall that costs this many temperatures. More gives more openings, and is slower. */
export const REROUTE_TOLERANCE: f64 = 1.5;
/** A shortfall that costs this many temperatures counts as none. More finds more openings, with less exact costs. */
export const REROUTE_IGNORED_SHORTFALL: f64 = 0.3;

// The linking search

export const LINK_START_TEMPERATURE: f64 = 1.7;
export const LINK_START_TEMPERATURE_HASTY: f64 = 0.7;
export const LINK_END_TEMPERATURE: f64 = 0.07;
export const LINK_START_PENALTY: f64 = 0.17;
export const LINK_START_PENALTY_HASTY: f64 = 0.65;
export const LINK_END_PENALTY: f64 = 0.36;
export const LINK_END_PENALTY_HASTY: f64 = 0.65;
export const LINK_PENALTY_RISE: f64 = 150;
export const LINK_LATE_PENALTY_RISE: f64 = 18;
export const LINK_LATE_PENALTY_RISE_HASTY: f64 = 33;
export const LINK_PENALTY_FALL: f64 = 90;
/** This works like `SLIDE_MAX_DAY_COST`. */
export const LINK_MAX_DAY_COST: f64 = 3;
/** Walls may be removed after this progress. A higher value lets the hard days shape the widths for longer. */
export const LINK_MERGE_FROM: f64 = 0.5;
/**
 * After this progress the widths are fixed, a day that fits must keep fitting, and the LATE values are used. A higher
 * value leaves more time for the widths and less for the links.
 */
export const LINK_LATE_FROM: f64 = 0.47;
export const LINK_LATE_FROM_HASTY: f64 = 0.24;
/** More moves in a visit pack each day better, but there are fewer sweeps. The factor is for a day with a shortfall. */
export const LINK_MOVES_PER_BOOKING: f64 = 2.2;
export const LINK_MOVES_PER_BOOKING_HASTY: f64 = 0.35;
export const LINK_LATE_MOVES_PER_BOOKING: f64 = 6;
export const LINK_LATE_MOVES_PER_BOOKING_HASTY: f64 = 0.4;
export const LINK_SHORT_DAY_FACTOR: f64 = 3;
export const LINK_SHORT_DAY_FACTOR_HASTY: f64 = 5;
/** Each forward sweep ends with this many width moves for each strip. More of them adapt the widths faster. */
export const LINK_WIDTH_TRIES: f64 = 2.5;
/** Width moves multiply the temperature by this. A higher value changes the widths more, and breaks more links. */
export const LINK_WIDTH_TEMPERATURE_FACTOR: f64 = 2;
/** These moves reorder a strip and toggle a wall. All other moves are `exchangeRooms`. */
export const LINK_REORDER_MOVE_CHANCE: f64 = 0.1;
export const LINK_WALL_MOVE_CHANCE: f64 = 0.005;
/** Reordering joins or splits a row. Otherwise it moves one room. */
export const LINK_TOGGLE_BESIDE_CHANCE: f64 = 0.07;
/** An exchange starts from a strip that has a shortfall. */
export const LINK_SHORT_STRIP_CHANCE: f64 = 0.3;
export const LINK_SHORT_STRIP_CHANCE_HASTY: f64 = 0.56;
/** An exchange moves one room, and does not swap two. */
export const LINK_ONE_WAY_CHANCE: f64 = 0.25;
/** In full haste a swap takes a room of a similar size, about this many ranks away. With no haste it never does. */
export const LINK_SIMILAR_CHANCE_HASTY: f64 = 0.8;
export const LINK_SIMILAR_RANKS: f64 = 3;
/** An exchange moves up to this many more rooms to balance the strips. More of them fit more often but break links. */
export const LINK_BALANCING_MOVES: i32 = 3;
/** An exchange is `copyRow`, and then it sends no room back. */
export const LINK_COPY_CHANCE: f64 = 0.33;
export const LINK_COPY_CHANCE_HASTY: f64 = 0.2;
export const LINK_COPY_ONE_WAY_CHANCE: f64 = 0.45;
/** `copyRow` looks this many times for an unlinked cut. More tries make it give up less often. */
export const LINK_COPY_TRIES: i32 = 3;
/** It varies the area that it looks for by this many times the strips' free area. More tries less similar rooms. */
export const LINK_COPY_NOISE: f64 = 1.5;
export const LINK_GAIN_ESTIMATE: f64 = 0.6;
/** An arriving room takes the place of the room that left. */
export const LINK_STAY_CHANCE: f64 = 0.9;
/** An arriving room goes beside the rooms of a low row, if there is one. */
export const LINK_JOIN_CHANCE: f64 = 0.5;
/** A joined row is at most this high, in widths of its strip. A higher value allows longer dividers. */
export const LINK_JOIN_MAX_HEIGHT: f64 = 1.3;

// The tree search

export const TREE_START_TEMPERATURE: f64 = 1.1;
export const TREE_END_TEMPERATURE: f64 = 0.08;
export const TREE_START_PENALTY: f64 = 0.15;
export const TREE_END_PENALTY: f64 = 0.5;
export const TREE_PENALTY_RISE: f64 = 50;
export const TREE_PENALTY_FALL: f64 = 30;
/** After this progress a day that fits must keep fitting. A higher value explores longer, but may leave a shortfall. */
export const TREE_MUST_FIT_FROM: f64 = 0.6;
/** More moves in a visit improve each day further, but there are fewer sweeps. */
export const TREE_MOVES_PER_BOOKING: f64 = 1.3;
/** The unit of these two is the cost of one wall. */
export const TREE_GAIN_ESTIMATE: f64 = 1;
export const TREE_SHIFT_GAIN_ESTIMATE: f64 = 0.3;
/** A move is a rebuild. Otherwise it is `swapPieces`. */
export const TREE_REBUILD_CHANCE: f64 = 0.75;
/** Line shifts evaluate this many days for each other move. More of it moves shared lines more often. */
export const TREE_SHIFT_WORK: f64 = 0.3;
/** A shift is at most this fraction of the hall's size. Longer shifts are accepted less often. */
export const TREE_SHIFT_MAX_STEP: f64 = 0.02;
/** A move also places the parent piece again, which is slower but lets more lines adjust. */
export const TREE_WIDEN_CHANCE: f64 = 0.55;
/** A move picks among the rooms only, and not among all pieces. */
export const TREE_ROOM_CHANCE: f64 = 0.5;
/** The second piece of a move is near the first one in the tree. */
export const TREE_NEAR_CHANCE: f64 = 0.4;
/** A new line takes the shorter of the two directions. */
export const TREE_REBUILD_SHORTER_CHANCE: f64 = 0.85;
/** A rebuild adds noise to the cost of each line, in lengths of that line. More noise gives more varied pieces. */
export const TREE_REBUILD_NOISE: f64 = 2;
/** `minExtent` rounds exactly for this many changes of direction. More of them waste less area but are slower. */
export const TREE_EXACT_TURNS: i32 = 1;
/** A swap samples this many pieces. More samples find a closer area. */
export const TREE_SIMILAR_TRIES: i32 = 4;
/** A rebuild tries this many ways to divide the rooms at a line. More tries reuse more lines but are slower. */
export const TREE_PART_TRIES: i32 = 6;
