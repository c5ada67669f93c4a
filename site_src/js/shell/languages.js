// Which of the site's languages a reader gets.

/** The first wish that the site can meet: "de-CH" gets "de", and "pt" gets "pt-BR". @param {readonly string[]} wishes */
export function languageFor(wishes) {
  const main = (/** @type {string} */ code) => code.toLowerCase().split("-")[0];
  for (const wish of wishes) {
    const exact = LANGUAGES.find((code) => code.toLowerCase() === wish.toLowerCase());
    const found = exact ?? LANGUAGES.find((code) => main(code) === main(wish));
    if (found) return found;
  }
  return LANGUAGES[0];
}
