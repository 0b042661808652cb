// Reads one caller with the parser of its kind. This is loaded only when one has to be parsed.
import {extensionOf, nameOf} from '../../util/paths'
import {mayBeCalled} from '../file-types/callers'
import {languageOfExtension, SHELL} from '../file-types/languages'
import type {Caller, Excuse, ParsedCaller, Tree} from './call'
import {traceMakefile} from './makefile'
import {tracePackage} from './package'
import {UNKNOWN} from './places'
import {Shell} from './shell'
import {Snippet} from './snippet'
import {Trace, type Effects} from './trace'

const BUILD_OUTPUT = /(^|\/)(dist|build|out|target)\//

/** Nothing for a caller that cannot be parsed, or that is past a limit. */
export async function readCaller(caller: Caller, tree: Tree): Promise<ParsedCaller | undefined> {
  const read = await readerOf(caller, tree)
  try {
    const effects = read()
    const calls = effects.calls.filter(({target}) => mayBeCalled(target) && !mayBeBuilt(target))
    return {...caller, ...effects, calls}
  } catch {
    // The parsers have no error of their own: bad input gives a plain one, or overflows the stack.
    return undefined
  }
}

async function readerOf({path, kind, text}: Caller, tree: Tree): Promise<() => Effects> {
  const inTree = (follow: (text: string, trace: Trace, path: string) => void) => (): Effects => {
    const trace = new Trace()
    follow(text, trace, path)
    return trace.inTree(path, tree)
  }
  if (kind === 'package') return inTree(tracePackage)
  if (kind === 'make') return inTree(traceMakefile)
  if (kind === 'docker') {
    const {readDockerfile} = await import('./dockerfile')
    return () => readDockerfile(text, path, tree)
  }
  if (kind === 'workflow' || kind === 'action') {
    const {traceAction, traceWorkflow} = await import('./github')
    return inTree(kind === 'action' ? traceAction : traceWorkflow)
  }
  const {traceGitLab, traceTravis} = await import('./pipelines')
  return inTree(kind === 'gitlab' ? traceGitLab : traceTravis)
}

/** A build may put another file in the place of one that is committed there. Shell scripts are not built. */
function mayBeBuilt(path: string): boolean {
  return BUILD_OUTPUT.test(path) && !isShellName(path)
}

function isShellName(path: string): boolean {
  return languageOfExtension(extensionOf(path)) === SHELL
}

/** What a script that a caller runs may do to other files, in whichever folder it runs. */
export function excusesIn(path: string, text: string, tree: Tree): Excuse[] {
  if (!text.includes('chmod')) return []
  const byName: Excuse = {gives: ['bit'], isFirm: false, covers: other => text.includes(nameOf(other))}
  if (!isShellName(path) && !/^#!.*sh\b/.test(text)) return [byName]
  const trace = new Trace()
  try {
    new Shell(trace, {folder: UNKNOWN, isSure: false}).run(new Snippet(text, '', 1))
  } catch {
    return [byName]
  }
  return trace.inTree(path, tree).excuses
}
