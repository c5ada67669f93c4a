"""Our messages as a maker would say them of their own product.

They are written for an independent site. On a maker's own, the message `as_maker.KEY` takes the place of `KEY`.
"""

from dataclasses import replace

from calc.language.language import AS_MAKER, Language
from calc.report.publisher.settings import Publisher


def as_spoken_by(publisher: Publisher, language: Language) -> Language:
    if publisher.independent:
        return language
    messages = language.messages
    return replace(language, messages={key: messages.get(f"{AS_MAKER}{key}", text) for key, text in messages.items()})
