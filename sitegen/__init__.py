"""The build of the site, a module for each step. It imports `calc`; `calc` never imports it."""
