import {glanceJob, scanJob} from '../git/snapshots/disk-jobs'
import {serveJobs} from '../util/threads'

serveJobs([glanceJob, scanJob])
