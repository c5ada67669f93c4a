// Filled in by the build.
/** The codes of the site's languages. The first is for a reader who has none of them. */
declare const LANGUAGES: string[];
/** What `embed.js` says before it has loaded anything, by language and key. */
declare const EMBED_TEXTS: Record<string, Record<string, string>>;
