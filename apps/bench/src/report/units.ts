const threeDigits = (value: number): string =>
  value.toLocaleString('en', { minimumSignificantDigits: 3, maximumSignificantDigits: 3 });

function scaled(value: number, units: string[]): string {
  let step = 0;
  while (step < units.length - 1 && value >= 999.5 * 1000 ** step) step++;
  return `${threeDigits(value / 1000 ** step)} ${units[step]}`;
}

export const duration = (nanoseconds: number): string =>
  scaled(nanoseconds, ['ns', 'µs', 'ms', 's']);
export const memory = (bytes: number): string => scaled(bytes, ['B', 'kB', 'MB', 'GB']);
export const count = (value: number): string => value.toLocaleString('en');
export const ratio = (value: number): string =>
  value < 10 ? value.toFixed(2) : threeDigits(value);
