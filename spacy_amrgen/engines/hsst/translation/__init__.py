"""HSST: from an AMR graph to a sentence of another language (Horvat 2017, chapters 4 to 6)."""
