export interface Row {
  id: number;
  name: string;
  active: boolean;
  stats: { score: number; rank: number };
}

export interface Table {
  title: string;
  rows: Row[];
}

/** A table whose scores are all `bonus` above the usual ones. */
export function tableOf(length: number, bonus = 0): Table {
  const rows = Array.from({ length }, (_, id) => ({
    id,
    name: `row ${id % 100}`,
    active: id % 3 === 0,
    stats: { score: (id % 1000) + bonus, rank: id % 7 },
  }));
  return { title: 'scores', rows };
}
