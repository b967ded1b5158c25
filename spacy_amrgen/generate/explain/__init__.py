"""Draw the page that shows why a sentence came out as it did."""
