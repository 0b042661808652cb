#!/usr/bin/env node
import {isMainThread} from 'node:worker_threads'
import {serveJobs} from '../base/threads'
import {convertJob} from '../fix/convert'
import {glanceJob, scanJob} from '../source/disk-jobs'

if (isMainThread) void import('./main').then(({main}) => main(process.argv.slice(2)))
else serveJobs([glanceJob, scanJob, convertJob])
