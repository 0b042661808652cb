#!/usr/bin/env node
import {convertJob} from '../fix/convert'
import {quickScanJob, scanJob} from '../git/snapshots/disk'
import {runEntryPoint} from '../util/threads'
import {main} from './main'

runEntryPoint(__filename, () => main(process.argv.slice(2)), [quickScanJob, scanJob, convertJob])
