"""Run an engine, rerank its sentences, and build their Docs."""
