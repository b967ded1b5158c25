"""The parser for a language that has no tagger, trained on graphs carried over from English."""
