"""The Stems tab."""
