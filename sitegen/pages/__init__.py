"""The site's pages, from their content to HTML."""
