"""Maximum entropy models: fitted with scikit-learn, kept as arrays."""
