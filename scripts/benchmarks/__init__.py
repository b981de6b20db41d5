"""Speed, memory and accuracy, one method to a module."""
