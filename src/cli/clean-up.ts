// What has to be removed when a command ends, whether or not it succeeds.
const steps: (() => Promise<void>)[] = []

export function atEnd(step: () => Promise<void>): void {
  steps.push(step)
}

export async function cleanUp(): Promise<void> {
  for (const step of steps.splice(0)) await step()
}
