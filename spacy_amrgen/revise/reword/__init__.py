"""Say a sentence another way, by changes that keep its meaning."""
