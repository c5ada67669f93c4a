"""What a publisher adds to the site."""
