"""What a job, a pattern and a plan are: frozen, validated and free of Qt."""
