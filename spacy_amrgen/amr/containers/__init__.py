"""Read the kinds of file that hold graphs. `amr.files` chooses among them."""
