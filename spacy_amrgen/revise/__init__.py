"""Change a sentence only where its graph was edited, or say it another way."""
