/** The rules as the statement gives them, cell by cell, sharing no code with the product. 0 means invalid. */
export function gridScore({ hallSize, dayCount, bookingCount, areas }, text) {
  const words = text.split(/\p{White_Space}+/u).filter(Boolean);
  if (words.length !== 4 * dayCount * bookingCount) return 0;
  if (words.some((word) => !/^\+?[0-9]+$/.test(word) || Number(word) > hallSize)) return 0;
  const numbers = words.map(Number);

  let cost = 0;
  let yesterday;
  for (const day of areas) {
    const owners = Array.from({ length: hallSize }, () => Array(hallSize).fill(-1));
    for (const [booking, area] of day.entries()) {
      const [top, left, bottom, right] = numbers.splice(0, 4);
      let cells = 0;
      for (let i = top; i < bottom; i++) {
        for (let j = left; j < right; j++, cells++) {
          if (owners[i][j] >= 0) return 0;
          owners[i][j] = booking;
        }
      }
      if (cells === 0) return 0;
      cost += 100 * Math.max(0, area - cells);
    }
    // A partition stands wherever two neighbouring cells have different owners.
    const today = owners.flatMap((row, i) =>
      row.flatMap((owner, j) => [i > 0 && owner !== owners[i - 1][j], j > 0 && owner !== row[j - 1]]),
    );
    if (yesterday) cost += today.filter((stands, at) => stands !== yesterday[at]).length;
    yesterday = today;
  }
  return cost + 1;
}
