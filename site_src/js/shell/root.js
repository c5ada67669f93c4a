// The root page: on to the reader's language, with the duty if the link has one.

import { languageFor } from "./languages.js";
import { preference } from "./site.js";

const language = languageFor([preference("language") ?? "", ...navigator.languages]);
stop(); // before the page's inline fallback, which a Content Security Policy would report
location.replace(`${language}/${location.hash ? `select.html${location.hash}` : "index.html"}`);
