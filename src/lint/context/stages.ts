// What is loaded for the files that may get a finding, and in which order.
import {hasProblem, type FileContext} from '../file-context'
import {finishScan} from '../finish-scan'
import {findConventions, findTreeConventions} from './conventions'
import {findConversionRisks} from './conversion-risks'
import {findConversions, findConvertedNeighbours} from './conversions'
import {withoutFaultyBaselines} from './faulty-baselines'
import {findIntent} from './intent'
import {findKnownTypes} from './known-types'
import {withOldLinesIgnored} from './old-lines'
import {findProtection} from './protection'
import {findRevertedFixes} from './reverted-fixes'
import {findSourced, requestScripts} from './sourced'
import {Stages, type StageInput} from './stage'
import {findUnaffected} from './unaffected'

export const STAGES = new Stages()
  .add('conversions', {after: [], finds: findConversions})
  .add('intent', {after: [], finds: findIntent})
  .add('nearby scripts', {after: [], requests: requestScripts})
  .add('conventions', {after: ['conversions', 'intent', 'nearby scripts'], finds: findConventions})
  .add('conventions of the tree', {after: [], finds: findTreeConventions})
  // Run earlier, it would miss the conversion of a whole folder, and a clean change would get an error.
  .add('converted neighbours', {
    after: ['conversions', 'conventions'],
    finds: findConvertedNeighbours,
  })
  // It reads the commits that `intent` loaded, and what a fix commit fixed can depend on the conventions.
  .add('reverted fixes', {after: ['intent', 'conventions'], finds: findRevertedFixes})
  .add('sourced libraries', {after: ['conventions'], finds: findSourced})
  .add('content', {
    after: ['conventions', 'conventions of the tree', 'converted neighbours'],
    revises: withRealContent,
  })
  .add('faulty baselines', {after: ['conventions', 'content'], revises: withoutFaultyBaselines})
  .add('old lines', {after: ['content', 'faulty baselines'], revises: withOldLinesIgnored})
  .add('protection', {after: ['old lines'], finds: findProtection})
  // A patch in the tree can make a problem of a flip to LF.
  .add('content of patched files', {after: ['protection'], revises: withRealContent})
  .add('known types', {after: ['conventions', 'protection'], finds: findKnownTypes})
  .add('unaffected files', {after: ['protection'], finds: findUnaffected})
  // It raises a warning to an error, which the old version of the file was not asked about.
  .add('conversion risks', {after: ['unaffected files'], finds: findConversionRisks})

/** Evidence can give a problem to a file that took the fast path, and its report needs real counts. */
function withRealContent(files: FileContext[], {source}: StageInput): Promise<FileContext[]> {
  return finishScan(files, source.snapshot, {needsScan: hasProblem})
}
