"""Turn an AMR graph into a sentence of another language (Horvat 2017, chapters 4 to 6)."""
