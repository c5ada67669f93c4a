"""Who publishes the site: its name, logo, colours, contact address and legal links."""

from typing import NamedTuple

from calc.language.text import Localized, Text, say


class Publisher(NamedTuple):
    name: Localized = Localized.of("Coupling Selector")
    url: str = ""  # of the site's root, with a closing slash
    contact: str = ""
    logo: str = ""  # a data URL, so that a sheet stays one file
    colour: str = "#14507a"
    dark_colour: str = "#8cc4ee"
    links: tuple[tuple[Localized, str], ...] = ()
    independent: bool = True  # false for a maker's own site
    languages: tuple[str, ...] = ()  # of its pages; none stands for all that there are
    headline: Localized = Localized.of("")  # of the home page; empty for ours
    intro: Localized = Localized.of("")

    @property
    def contact_kind(self) -> str:
        """One of "form", "phone" and "mail". Without a contact the reader fills in the mail's address."""
        if self.contact.startswith("http") and "://" in self.contact:
            return "form"
        return "phone" if self.contact and "@" not in self.contact else "mail"

    @property
    def contact_link(self) -> str:
        """
        >>> Publisher(contact="+49 (0)30 / 1234-56").contact_link
        'tel:+4930123456'
        """
        if self.contact_kind == "phone":
            # The trunk prefix in brackets is not dialled after a country code.
            dialled = self.contact.replace("(0)", "") if self.contact.startswith("+") else self.contact
            return "tel:" + "".join(char for char in dialled if char in "+0123456789")
        return self.contact if self.contact_kind == "form" else f"mailto:{self.contact}"

    def address_for_others(self, page: str, language: str) -> str:
        """A file's path means nothing to whoever gets a sheet, so the published finder stands in for it."""
        return f"{self.url}{language}/select.html" if self.url and not page.startswith("http") else page

    def disclaimer(self, books: Text | str) -> Text:
        return say("report.disclaimer", independent=say("report.independent") if self.independent else "", books=books)
