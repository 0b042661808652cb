import {convertJob} from '../fix/convert'
import {quickScanJob, scanJob} from '../git/snapshots/disk-jobs'
import {serveJobs} from '../util/threads'

serveJobs([quickScanJob, scanJob, convertJob])
