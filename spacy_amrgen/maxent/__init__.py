"""Maximum entropy models: fitted by gradient descent, kept as arrays."""
