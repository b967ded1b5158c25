"""Learn the engine's model from aligned graphs and plain text."""
