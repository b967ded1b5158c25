"""Search for the best transitions, and finish the sentence."""
