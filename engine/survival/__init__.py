"""Cox regression with spatial frailty."""
