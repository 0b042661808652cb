import {quickScanJob, scanJob} from '../git/snapshots/disk-jobs'
import {runEntryPoint} from '../util/threads'
import {main} from './main'

runEntryPoint(__filename, main, [quickScanJob, scanJob])
