"""Keep the import path that folders from the first `export-amrlib` name."""
