"""A look into rendered HTML."""

from html.parser import HTMLParser


class Page(HTMLParser):
    def __init__(self, source):
        super().__init__()
        self.tags = []
        self._texts = []
        self._in_style = False
        self.feed(source)
        self.close()

    def handle_starttag(self, tag, attrs):
        self.tags.append((tag, dict(attrs)))
        self._in_style = tag == "style"

    def handle_data(self, data):
        if not self._in_style:
            self._texts.append(data)

    @property
    def names(self):
        return {tag for tag, _ in self.tags}

    @property
    def text(self):
        """What a reader sees, with plain spaces."""
        return " ".join(" ".join(self._texts).split())
