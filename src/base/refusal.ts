/** Why a server did not take a commit. */
export interface Refusal {
  cause: 'read-only' | 'protected' | 'moved' | 'workflows' | 'unplanned' | 'other'
  /** The server's own words. */
  detail?: string
}

export type Delivery = {commit: string} | Refusal
