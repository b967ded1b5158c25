"""Edit an English sentence by its grammar, knowing nothing of graphs."""
