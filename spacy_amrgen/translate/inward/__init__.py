"""Parse a language that has no tagger, with a model trained on graphs carried over from English."""
