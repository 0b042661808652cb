// What later steps get: outputs and files.
import {mkdtempSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {patchOf} from '../fix/patch'
import {writeOutputFile} from '../fix/write-file'
import {countOf} from '../lint/finding'
import {jsonReport} from '../report/json'
import {asFailure, systemFailure} from '../util/errors'
import {code} from '../util/text'
import type {Publication} from './publication'
import {setOutput} from './runner'

export function writeOutputs({result, outcome, invocation, temporary}: Publication): void {
  const folder = mkdtempSync(join(temporary, 'eolint-report-'))
  const save = (name: string, content: string | Buffer): string => {
    writeFileSync(join(folder, name), content)
    return join(folder, name)
  }
  const outputs = {
    errors: countOf(result.findings, 'error'),
    warnings: countOf(result.findings, 'warning'),
    'files-checked': result.checked,
    'files-fixed': outcome.fixed.size,
    'commit-sha': outcome.commit ?? '',
    'report-file': save('report.json', jsonReport(result, invocation, outcome.fixed)),
    'patch-file': outcome.rewrites.length > 0 ? save('fixes.patch', patchOf(outcome.rewrites)) : '',
  }
  for (const [name, value] of Object.entries(outputs)) setOutput(name, value)
}

/** Returns a warning if the file was asked for and could not be written. */
export async function writeSarif({
  inputs: {sarifFile},
  result,
  wholeTree,
  invocation,
}: Publication): Promise<string | undefined> {
  if (!sarifFile) return undefined
  const {sarifReport} = await import('../report/interchange')
  try {
    writeOutputFile(
      process.env.GITHUB_WORKSPACE ?? process.cwd(),
      sarifFile,
      sarifReport(wholeTree ?? result, invocation),
    )
    return undefined
  } catch (error) {
    return `The SARIF file was not written: ${asFailure(systemFailure(`write ${code(sarifFile)}`, error)).message}`
  }
}
