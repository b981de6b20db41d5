"""What starts the QGIS desktop, works it as a person does, and looks at what it draws."""
