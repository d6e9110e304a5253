"""From estimates to records, tables and HTML."""
