"""The frame of the main window: menus, bars, themes and help."""
