// A Dockerfile as a list of instructions.
import {DockerfileParser, Instruction, type Argument, type Dockerfile} from 'dockerfile-ast'

type SplitInstruction = Instruction & {splitArguments?: Argument[]}

// The library splits an instruction into words anew for each question about it, which is eleven times for a `RUN`.
// That is most of its time, and it has no option to keep them. Its subclasses change the list, so each gets a copy.
const {getArguments} = Instruction.prototype
Instruction.prototype.getArguments = function (this: SplitInstruction): Argument[] {
  this.splitArguments ??= getArguments.call(this)
  return this.splitArguments.slice()
}

/** This parser takes any text: it reports no errors, and throws none. */
export function parseDockerfile(text: string): Dockerfile {
  return DockerfileParser.parse(text)
}
