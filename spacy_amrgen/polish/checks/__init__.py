"""Each check yields the ways in which an edit says something other than its draft."""
