"""A whole mail, data sheet or nameplate: its messages, tables and drives. `free_text` reads each sentence."""
