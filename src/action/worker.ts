import {serveJobs} from '../base/threads'
import {glanceJob, scanJob} from '../source/disk-jobs'

serveJobs([glanceJob, scanJob])
