/** A piece of shell, and where its caller has it. */
export class Snippet {
  /** `raw` is the caller's own spelling of `text`, with its quotes and folds, and starts on `line`. */
  constructor(
    readonly text: string,
    readonly raw: string,
    readonly line: number,
  ) {}

  withText(text: string): Snippet {
    return new Snippet(text, this.raw, this.line)
  }

  /** Offsets differ between the two spellings, but a name is as often in the one as in the other. */
  lineOf(name: string, offset: number): number {
    if (name === '' || !this.raw.includes('\n')) return this.line
    const earlier = this.text.slice(0, offset).split(name).length - 1
    const pieces = this.raw.split(name)
    if (pieces.length < 2) return this.line
    return (
      this.line +
      pieces
        .slice(0, Math.min(earlier + 1, pieces.length - 1))
        .join('')
        .split('\n').length -
      1
    )
  }
}
