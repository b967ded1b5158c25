"""Read MRS and DMRS, and lay the graph out as a tree."""
