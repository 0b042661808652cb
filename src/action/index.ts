import {quickScanWork, scanWork} from '../git/snapshots/disk-scans'
import {runEntryPoint} from '../util/threads'
import {main} from './main'

runEntryPoint(__filename, main, [quickScanWork, scanWork])
