"""The floodmark command, one subcommand a file."""
