"""Who publishes the site, and how its texts speak for them."""
