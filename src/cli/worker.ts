import {serveJobs} from '../base/threads'
import {convertJob} from '../fix/convert'
import {glanceJob, scanJob} from '../source/disk-jobs'

serveJobs([glanceJob, scanJob, convertJob])
