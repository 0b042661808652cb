// TEMPORARY
export type {StepResult as Run} from './step-result'
