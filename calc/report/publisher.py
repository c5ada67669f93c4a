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

    def disclaimer(self, books: Text | str) -> Text:
        return say("report.disclaimer", independent=say("report.independent") if self.independent else "", books=books)
