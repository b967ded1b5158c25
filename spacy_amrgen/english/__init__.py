"""Know English words and spelling, and nothing of graphs."""
