"""Check an editor's correction against its draft. Each check yields the ways in which it says something
else."""
