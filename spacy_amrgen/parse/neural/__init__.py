"""Parse with a pretrained encoder, which scores the linear parser's choices: the [neural] extra."""
