/** The command line asks for something that cannot be done. The message is printed, and the exit code is 2. */
export class UsageError extends Error {}
