import {isMainThread} from 'node:worker_threads'
import {serveJobs} from '../base/threads'
import {glanceJob, scanJob} from '../source/disk-jobs'

if (isMainThread) void import('./main').then(({main}) => main())
else serveJobs([glanceJob, scanJob])
