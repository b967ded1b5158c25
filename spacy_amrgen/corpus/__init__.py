"""Read corpora, and prepare them for training."""
