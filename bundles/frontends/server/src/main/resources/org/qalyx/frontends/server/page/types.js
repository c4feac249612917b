// The API's documents, as far as the page reads them. Only type checkers load this file.

/**
 * @typedef {{name: string, text?: string, base64?: string}} ModelFile
 * @typedef {{model: string, files: ModelFile[], scenarios: string[], overrides: string[], seed?: number|string|null}} Submission
 * @typedef {{file: string, line: number, column: number, path: string, cause: string, remedy: string}} Fault
 * @typedef {{name: string, path: string, is_curve: boolean, evidence: number|string, extrapolation: unknown}} Exposure
 * @typedef {{name: string, kind: string, required: boolean, default: unknown, choices: string[], description: string}} Argument
 * @typedef {{kind: string, name: string, summary: string, arguments: Argument[]}} Plugin
 * @typedef {{id: string, name: string, status: string, submitted: string, error?: string, faults?: Fault[], files?: string[],
 *   progress?: {label: string, done: number, total: number}}} Run
 */
export {};
