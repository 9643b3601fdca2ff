/** Tells the user what is going on. Standard output is kept for the results. */
export function progress(line: string): void {
  console.error(line);
}
