"""The widgets with which a field or a column is chosen in Processing's dialogs."""
