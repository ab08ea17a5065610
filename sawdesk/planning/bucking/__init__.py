"""Bucking: cutting stems into the logs that saw best."""
