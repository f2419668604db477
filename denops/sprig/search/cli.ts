export function query(_args: string[]): Promise<number> {
  return Promise.resolve(2);
}
