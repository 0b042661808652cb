import {quickScanJob, scanJob} from '../git/snapshots/disk'
import {runEntryPoint} from '../util/threads'
import {main} from './main'

runEntryPoint(__filename, main, [quickScanJob, scanJob])
