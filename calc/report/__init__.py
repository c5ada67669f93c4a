"""Results as HTML, SVG and text: the same for the browser, the build and the command line."""
