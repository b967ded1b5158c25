"""Implement the tree transducer of Flanigan et al. (2016), for AMR."""
