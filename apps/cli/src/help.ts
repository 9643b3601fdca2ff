/** The end of a help page. Each example is what follows `preflow`. */
export function examples(...commands: string[]): string {
  return `\nExamples:${commands.map((command) => `\n  preflow ${command}`).join('')}`;
}
