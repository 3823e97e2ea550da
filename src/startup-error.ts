/** Why Bokbuss cannot start, in one line that the operator can act on. */
export class StartupError extends Error {}
