"""The `coupling` command, a module per subcommand."""
