// Filled in by the build.
/** The codes of the site's languages. The first is for a reader who has none of them. */
declare const LANGUAGES: string[];
/** An embed's title, by language. */
declare const FRAME_TITLES: Record<string, string>;
