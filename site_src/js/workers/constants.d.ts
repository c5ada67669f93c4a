// Filled in by the build.
declare const BUILD: string;
declare const DOWNLOAD_BYTES: number;
declare const LOCK_INFO: import("pyodide").LockfileInfo;
/** Each file's digests: as stored, and as a host that unpacks it would send it. */
declare const FILES: Record<string, string[]>;
