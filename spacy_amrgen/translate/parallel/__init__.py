"""Read parallel text, align its words, and prepare it for training."""
